package org.questwright.ui.diagram;

import org.questwright.model.game.Gui;
import org.questwright.model.game.Room;
import org.questwright.ui.diagram.dialog.DialogPane;
import org.questwright.ui.diagram.gui.GuiPane;
import org.questwright.ui.diagram.room.RoomPane;
import org.questwright.ui.editor.GameEditor;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.editor.Topic;

/** Chooses the graphical editor for a topic. */
public final class DiagramEditor extends GameEditor {
  @Override
  protected Pane createPane(PaneSite site, Topic topic) {
    if (topic instanceof Topic.One one) {
      return one.thing() instanceof Room room
          ? new RoomPane(site, room)
          : new GuiPane(site, (Gui) one.thing());
    }
    return new DialogPane(site);
  }
}
