package org.questwright.engine.gui;

import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.Screen;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Works out where the rows of a list box are. Positions are from the list's top left corner. */
public final class ListRows {
  private final Screen screen;
  private final TextRenderer textRenderer;
  private final Compatibility compatibility;
  private final TextPlacing placing;

  ListRows(Guis.Parts parts) {
    screen = parts.screen();
    textRenderer = parts.lettering();
    compatibility = new Compatibility(parts.game());
    placing = new TextPlacing(parts.game());
  }

  int rowHeight(ListBoxState list) {
    return Math.max(1, placing.height(textRenderer.font(list.font)) + screen.scaled(2));
  }

  /** Returns how many rows fit. Before AGS 3.6.3, they may cover a border of the usual width. */
  public int rowCount(ListBoxState list) {
    int inset =
        compatibility.has(Quirk.STYLED_CONTROLS)
            ? list.insetY()
            : list.borderWidth - 1 + list.paddingY;
    return Math.max(0, list.height - 2 * inset) / rowHeight(list);
  }

  /** Scrolls a list to its top if all of its items fit, in the versions that do so. */
  void settle(ListBoxState list) {
    if (compatibility.has(Quirk.TIDY_LISTS)
        && list.top > 0
        && list.items.size() <= rowCount(list)) {
      list.top = 0;
    }
  }

  /** Returns the index of the item at a point, or -1. */
  public int indexAt(ListBoxState list, int x, int y) {
    if (x < 0 || y < 0 || x >= list.width || y >= list.height || isOnArrows(list, x)) {
      return -1;
    }
    int index = list.top + Math.max(0, y + 1 - list.borderWidth - list.paddingY) / rowHeight(list);
    return index < list.items.size() ? index : -1;
  }

  /** Selects an item and scrolls it into view. An index that no item has selects none. */
  public void select(ListBoxState list, int index) {
    int wanted = index >= 0 && index < list.items.size() ? index : -1;
    if (wanted >= 0 && wanted != list.selected) {
      list.top = Math.min(wanted, Math.max(list.top, wanted - rowCount(list) + 1));
    }
    list.selected = wanted;
  }

  public void scrollUp(ListBoxState list) {
    list.top = Math.max(0, list.top - 1);
  }

  public void scrollDown(ListBoxState list) {
    if (list.top + rowCount(list) < list.items.size()) {
      list.top++;
    }
  }

  boolean showsArrows(ListBoxState list) {
    return list.border && list.scrollArrows && list.items.size() > rowCount(list);
  }

  /** Scrolls or selects, and tells whether it selected. */
  boolean press(ListBoxState list, int x, int y) {
    int index = indexAt(list, x, y);
    if (index >= 0) {
      list.selected = index;
    } else if (isOnArrows(list, x) && y < list.height / 2) {
      scrollUp(list);
    } else if (isOnArrows(list, x)) {
      scrollDown(list);
    }
    return index >= 0;
  }

  private boolean isOnArrows(ListBoxState list, int x) {
    return x >= list.width - screen.scaled(6) && showsArrows(list);
  }
}
