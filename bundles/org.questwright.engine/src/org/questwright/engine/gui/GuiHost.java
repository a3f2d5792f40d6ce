package org.questwright.engine.gui;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.world.ItemState;

/**
 * The interface by which GUIs ask about the room and run the events of inventory items, so that
 * they need not depend on rooms.
 */
public interface GuiHost {
  /** Returns the translated name of what is in the room under a pixel of the viewport, or "". */
  String roomLocationName(int x, int y);

  /** Returns the character, object or hotspot under a pixel of the viewport. */
  @Nullable
  Object roomThingAt(int x, int y);

  /** Runs an item's event for a cursor mode, or else {@code unhandled_event}. */
  void runItemEvent(ItemState item, int mode);

  boolean hasItemEvent(ItemState item, int mode);

  int property(ItemState item, String name);

  String textProperty(ItemState item, String name);
}
