package org.questwright.engine.bindings.gui;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.AcceptsNull;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.gui.ItemGrid;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.Screen;

/** Implements the members of the script type {@code InvWindow}. */
@ScriptApi("InvWindow")
public final class InventoryWindowApi {
  private final Screen screen;
  private final ItemGrid grid;

  public InventoryWindowApi(Guis guis) {
    screen = guis.parts.screen();
    grid = guis.controls.grids;
  }

  @ScriptFunction(help = "Scrolls down a row, unless the last item shows.")
  public void scrollDown(@This InventoryWindowState window) {
    grid.scrollDown(window);
  }

  @ScriptFunction(help = "Scrolls up a row, unless the first item shows.")
  public void scrollUp(@This InventoryWindowState window) {
    grid.scrollUp(window);
  }

  @ScriptAttribute(
      help =
          "Whose items the window shows, or null for the player's. Setting it scrolls to the top.")
  public @Nullable CharacterState getCharacterToUse(@This InventoryWindowState window) {
    return window.character;
  }

  public void setCharacterToUse(
      @This InventoryWindowState window, @AcceptsNull @Nullable CharacterState character) {
    window.character = character;
    window.top = 0;
  }

  @ScriptAttribute(help = "The item in each place of the window, from 0, or null.")
  public @Nullable ItemState getItemAtIndex(@This InventoryWindowState window, int index) {
    return grid.item(window, index);
  }

  @ScriptAttribute(help = "How many items the window holds, including those scrolled out of view.")
  public int getItemCount(@This InventoryWindowState window) {
    return grid.items(window).size();
  }

  @ScriptAttribute(help = "The height of a row.")
  public int getItemHeight(@This InventoryWindowState window) {
    return screen.units(window.itemHeight);
  }

  public void setItemHeight(@This InventoryWindowState window, int height) {
    window.itemHeight = screen.pixels(height);
  }

  @ScriptAttribute(help = "The width of a column.")
  public int getItemWidth(@This InventoryWindowState window) {
    return screen.units(window.itemWidth);
  }

  public void setItemWidth(@This InventoryWindowState window, int width) {
    window.itemWidth = screen.pixels(width);
  }

  @ScriptAttribute(help = "The index of the item at the top left.")
  public int getTopItem(@This InventoryWindowState window) {
    return window.top;
  }

  public void setTopItem(@This InventoryWindowState window, int index) {
    window.top = index;
  }

  @ScriptAttribute(help = "How many columns fit in the window.")
  public int getItemsPerRow(@This InventoryWindowState window) {
    return window.columns();
  }

  @ScriptAttribute(help = "How many rows fit in the window.")
  public int getRowCount(@This InventoryWindowState window) {
    return window.rows();
  }
}
