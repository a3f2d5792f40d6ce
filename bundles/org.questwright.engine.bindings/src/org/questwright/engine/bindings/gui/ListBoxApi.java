package org.questwright.engine.bindings.gui;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.gui.ListRows;
import org.questwright.engine.world.Alignments;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.Screen;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.values.SortOrders;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Implements the members of the script type {@code ListBox}, but for those that list files. */
@ScriptApi("ListBox")
public final class ListBoxApi {
  private final Guis guis;
  private final ListRows rows;

  private final Compatibility compatibility;

  public ListBoxApi(Guis guis) {
    compatibility = new Compatibility(guis.parts.game());
    this.guis = guis;
    rows = guis.controls.lists;
  }

  @ScriptFunction(help = "Adds an item at the end, and returns true.")
  public boolean addItem(@This ListBoxState list, String text) {
    list.insert(list.items.size(), text, -1);
    return true;
  }

  @ScriptFunction(help = "Removes all items.")
  public void clear(@This ListBoxState list) {
    list.clear();
  }

  @ScriptFunction(help = "Returns the index of the item at a point of the screen, or -1.")
  public int getItemAtLocation(@This ListBoxState list, int x, int y) {
    Screen screen = guis.parts.screen();
    GuiState gui = list.gui;
    return guis.panels.isOpen(gui)
        ? rows.indexAt(list, screen.pixels(x) - gui.x - list.x, screen.pixels(y) - gui.y - list.y)
        : -1;
  }

  @ScriptFunction(
      available = @Available(legacy = Available.Legacy.STRINGS),
      help = "Copies an item's text into a buffer.")
  public void getItemText(@This ListBoxState list, int index, TextBuffer buffer) {
    buffer.set(getItems(list, index));
  }

  @ScriptFunction(
      available = @Available(legacy = Available.Legacy.STRINGS),
      help = "Changes an item's text.")
  public void setItemText(@This ListBoxState list, int index, String text) {
    setItems(list, index, text);
  }

  @ScriptFunction(
      help = "Adds an item before the one at an index, and tells whether there is such a place.")
  public boolean insertItemAt(@This ListBoxState list, int index, String text) {
    if (index < 0 || index > list.items.size()) {
      return false;
    }
    list.insert(index, text, -1);
    if (list.selected >= index) {
      list.selected++;
    }
    return true;
  }

  @ScriptFunction(help = "Removes an item. Those after it move up.")
  public void removeItem(@This ListBoxState list, int index) {
    list.items.remove(existing(list, index));
    list.saveSlots.remove(index);
    if (list.selected > index) {
      list.selected--;
    }
    if (list.selected >= list.items.size()) {
      list.selected = -1;
    }
  }

  @ScriptFunction(help = "Scrolls down a row, unless the last item shows.")
  public void scrollDown(@This ListBoxState list) {
    rows.scrollDown(list);
  }

  @ScriptFunction(help = "Scrolls up a row, unless the first item shows.")
  public void scrollUp(@This ListBoxState list) {
    rows.scrollUp(list);
  }

  @ScriptAttribute(help = "The font of the items.")
  @As("FontType")
  public int getFont(@This ListBoxState list) {
    return list.font;
  }

  public void setFont(@This ListBoxState list, int font) {
    list.font = guis.parts.lettering().require(font);
  }

  @ScriptAttribute(
      available = @Available(until = "3.5.0"),
      help = "Whether the border is hidden, and the scroll arrows with it.")
  public boolean getHideBorder(@This ListBoxState list) {
    return !list.border;
  }

  public void setHideBorder(@This ListBoxState list, boolean hidden) {
    list.border = !hidden;
  }

  @ScriptAttribute(
      available = @Available(until = "3.5.0"),
      help = "Whether the scroll arrows are hidden.")
  public boolean getHideScrollArrows(@This ListBoxState list) {
    return !list.scrollArrows;
  }

  public void setHideScrollArrows(@This ListBoxState list, boolean hidden) {
    list.scrollArrows = !hidden;
  }

  @ScriptAttribute(help = "How many items there are.")
  public int getItemCount(@This ListBoxState list) {
    return list.items.size();
  }

  @ScriptAttribute(help = "The text of each item, from index 0.")
  public String getItems(@This ListBoxState list, int index) {
    return list.items.get(existing(list, index));
  }

  public void setItems(@This ListBoxState list, int index, String text) {
    list.items.set(existing(list, index), text);
  }

  @ScriptAttribute(help = "How many rows fit in the list.")
  public int getRowCount(@This ListBoxState list) {
    return rows.rowCount(list);
  }

  @ScriptAttribute(
      help = "The save slot of each item that FillSaveGameList added, and -1 for any other.")
  public int getSaveGameSlots(@This ListBoxState list, int index) {
    return list.saveSlots.get(existing(list, index));
  }

  @ScriptAttribute(
      help = "The index of the selected item, or -1. Setting it scrolls the item into view.")
  public int getSelectedIndex(@This ListBoxState list) {
    return list.selected < list.items.size() ? list.selected : -1;
  }

  public void setSelectedIndex(@This ListBoxState list, int index) {
    rows.select(list, index);
  }

  @ScriptAttribute(help = "The index of the item in the top row.")
  public int getTopItem(@This ListBoxState list) {
    return list.top;
  }

  public void setTopItem(@This ListBoxState list, int index) {
    int last = Math.max(0, list.items.size() - 1);
    list.top =
        index == 0 || compatibility.has(Quirk.CLAMPS_TOP_ITEM)
            ? guis.parts.warnings().clamp("the top item", index, 0, last)
            : existing(list, index);
  }

  private static int existing(ListBoxState list, int index) {
    return Require.index("list item", index, list.items.size());
  }

  @ScriptAttribute(
      available = @Available(since = "3.5.0"),
      help = "Whether there is a line around the list. Without it, there are no scroll arrows.")
  public boolean getShowBorder(@This ListBoxState list) {
    return list.border;
  }

  public void setShowBorder(@This ListBoxState list, boolean value) {
    list.border = value;
  }

  @ScriptAttribute(
      available = @Available(since = "3.5.0"),
      help = "Whether a list that is too long has scroll arrows.")
  public boolean getShowScrollArrows(@This ListBoxState list) {
    return list.scrollArrows;
  }

  public void setShowScrollArrows(@This ListBoxState list, boolean value) {
    list.scrollArrows = value;
  }

  @ScriptAttribute(
      available = @Available(since = "3.5.0"),
      help = "The colour of the items, the border and the arrows.")
  public int getTextColor(@This ListBoxState list) {
    return list.textColor;
  }

  public void setTextColor(@This ListBoxState list, int value) {
    list.textColor = value;
  }

  @ScriptAttribute(
      available = @Available(since = "3.5.0"),
      help = "The colour of the selected item.")
  public int getSelectedTextColor(@This ListBoxState list) {
    return list.selectedTextColor;
  }

  public void setSelectedTextColor(@This ListBoxState list, int value) {
    list.selectedTextColor = value;
  }

  @ScriptAttribute(
      available = @Available(since = "3.5.0"),
      help = "The colour behind the selected item, or 0 for none.")
  public int getSelectedBackColor(@This ListBoxState list) {
    return list.selectedBackColor;
  }

  public void setSelectedBackColor(@This ListBoxState list, int value) {
    list.selectedBackColor = value;
  }

  @ScriptAttribute(available = @Available(since = "3.5.0"), help = "Which side the items keep to.")
  public @As("HorizontalAlignment") int getTextAlignment(@This ListBoxState list) {
    return 1 << Alignments.column(list.alignmentBit());
  }

  public void setTextAlignment(@This ListBoxState list, int value) {
    list.alignBy(1 << Alignments.column(value));
  }

  @ScriptFunction(
      available = @Available(since = ControlLookApi.SINCE),
      help = "Puts the items in order.")
  public void sortItems(
      @This ListBoxState list,
      @As("StringCompareStyle") int style,
      @As("SortDirection") int direction) {
    if (direction != SortOrders.Direction.NONE) {
      list.sort(SortOrders.directed(SortOrders.ofTexts(style), direction));
    }
  }
}
