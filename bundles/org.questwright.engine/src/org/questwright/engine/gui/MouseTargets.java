package org.questwright.engine.gui;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;

/** Says what the mouse would be pointing at: an inventory item on a GUI, or a thing in the room. */
final class MouseTargets {
  private final GuiOpener guiOpener;
  private final Controls controls;
  private final GuiHost host;
  private final Translator translator;

  MouseTargets(GuiOpener guiOpener, Controls controls, GuiHost host, Translator translator) {
    this.guiOpener = guiOpener;
    this.controls = controls;
    this.host = host;
    this.translator = translator;
  }

  @Nullable
  ItemState itemAt(int x, int y) {
    return itemAt(x, y, false, false);
  }

  @Nullable
  ItemState itemAt(int x, int y, boolean anyGui, boolean anyWindow) {
    GuiState gui = guiOpener.guiAt(x, y, anyGui);
    return gui != null
            && controls.controlAt(gui, x, y, !anyWindow) instanceof InventoryWindowState window
        ? controls.grids.itemAt(window, x, y)
        : null;
  }

  @Nullable
  Object thingAt(int x, int y) {
    return guiOpener.guiAt(x, y) == null ? host.roomThingAt(x, y) : itemAt(x, y);
  }

  boolean isOnRoomThing(int x, int y) {
    return guiOpener.guiAt(x, y) == null && host.roomThingAt(x, y) != null;
  }

  String nameAt(int x, int y) {
    if (guiOpener.guiAt(x, y) == null) {
      return host.roomLocationName(x, y);
    }
    ItemState item = itemAt(x, y);
    return item == null ? "" : translator.translate(item.name);
  }
}
