package org.questwright.engine.gui;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.World;

/** Works out the grid of cells in which an inventory window shows its items. */
public final class ItemGrid {
  private final World world;
  private final List<ItemState> distinct = new ArrayList<>();
  private final BitSet seen = new BitSet();

  ItemGrid(World world) {
    this.world = world;
  }

  /** Returns the items that a window lists. The list is good until the next call. */
  public List<ItemState> items(InventoryWindowState window) {
    CharacterState owner = window.character;
    return items(owner == null ? world.player() : owner);
  }

  /** Returns the items that a character's window would list, which is good for as long. */
  public List<ItemState> items(CharacterState character) {
    List<ItemState> carried = character.inventory;
    if (world.options.repeatInventoryItems) {
      return carried;
    }
    distinct.clear();
    seen.clear();
    for (int i = 0; i < carried.size(); i++) {
      ItemState item = carried.get(i);
      if (!seen.get(item.definition.getNumber())) {
        seen.set(item.definition.getNumber());
        distinct.add(item);
      }
    }
    return distinct;
  }

  public @Nullable ItemState item(InventoryWindowState window, int index) {
    List<ItemState> items = items(window);
    return index >= 0 && index < items.size() ? items.get(index) : null;
  }

  public void scrollUp(InventoryWindowState window) {
    window.top = Math.max(0, window.top - window.columns());
  }

  public void scrollDown(InventoryWindowState window) {
    if (window.top + window.columns() * window.rows() < items(window).size()) {
      window.top += window.columns();
    }
  }

  /** Returns the item at a point of the viewport that is on the window. */
  public @Nullable ItemState itemAt(InventoryWindowState window, int x, int y) {
    Box cells = Box.inside(window).moved(window.gui.x, window.gui.y);
    int column = (x - cells.x()) / window.cellWidth();
    int row = (y - cells.y()) / window.cellHeight();
    return cells.contains(x, y) && column < window.columns() && row < window.rows()
        ? item(window, window.top + row * window.columns() + column)
        : null;
  }
}
