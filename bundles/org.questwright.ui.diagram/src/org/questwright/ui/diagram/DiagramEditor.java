package org.questwright.ui.diagram;

import org.questwright.model.game.Gui;
import org.questwright.model.game.Room;
import org.questwright.ui.diagram.dialog.DialogPane;
import org.questwright.ui.diagram.gui.GuiPane;
import org.questwright.ui.diagram.room.RoomPane;
import org.questwright.ui.editor.EditorSubject;
import org.questwright.ui.editor.GameEditor;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;

/** The editor of rooms, GUIs and dialogs, which chooses the graphical pane for its subject. */
public final class DiagramEditor extends GameEditor {
  @Override
  protected Pane createPane(PaneSite site, EditorSubject subject) {
    if (subject instanceof EditorSubject.One one) {
      return one.thing() instanceof Room room
          ? new RoomPane(site, room)
          : new GuiPane(site, (Gui) one.thing());
    }
    return new DialogPane(site);
  }
}
