package org.questwright.engine.gui;

import org.questwright.engine.text.Translator;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Paints the rows and the scroll arrows of list boxes. */
final class ListPainter {
  /** The width of the column of arrows, in low-resolution pixels. */
  private static final int ARROWS = 7;

  private final World world;
  private final Translator translator;
  private final ListRows rows;
  private final Compatibility compatibility;
  private final TextPlacing placing;

  /** The size of a low-resolution pixel. */
  private final int dot;

  ListPainter(Guis.Parts parts, ListRows rows) {
    world = parts.world();
    translator = parts.translator();
    this.rows = rows;
    compatibility = new Compatibility(parts.game());
    placing = new TextPlacing(parts.game());
    dot = parts.screen().scaled(1);
  }

  void paint(CachedPainting cachedPainting, ListBoxState list) {
    Box area = compatibility.has(Quirk.STYLED_CONTROLS) ? Box.inside(list) : earlyArea(list);
    if (rows.showsArrows(list)) {
      int right =
          compatibility.has(Quirk.STYLED_CONTROLS)
              ? boxedArrows(cachedPainting, list)
              : earlyArrows(cachedPainting, list);
      area = new Box(area.x(), area.y(), right - area.x(), area.height());
    }
    if (world.options.clipControls && compatibility.has(Quirk.STYLED_CONTROLS)) {
      cachedPainting.clip(area);
    } else if (world.options.clipControls && rows.showsArrows(list)) {
      cachedPainting.clip(list.x, list.y, area.x() + area.width() - list.x, list.height);
    }
    int height = rows.rowHeight(list);
    int end = Math.min(list.items.size(), list.top + rows.rowCount(list));
    for (int i = list.top; i < end; i++) {
      row(
          cachedPainting,
          list,
          i,
          new Box(area.x(), area.y() + (i - list.top) * height, area.width(), height));
    }
  }

  private void row(CachedPainting cachedPainting, ListBoxState list, int index, Box row) {
    boolean selected = index == list.selected;
    if (selected && list.selectedBackColor > 0) {
      int height = compatibility.has(Quirk.STYLED_CONTROLS) ? row.height() : row.height() - dot + 1;
      cachedPainting.fill(list.selectedBackColor, row.x(), row.y(), row.width(), height);
    }
    int margin = compatibility.has(Quirk.STYLED_CONTROLS) ? dot : 1;
    // Before AGS 3.5, text kept one pixel further from the right.
    int width = row.width() - 2 * margin - (placing.alignsInRanges() ? 0 : 1);
    String item = list.items.get(index);
    cachedPainting.ink(selected ? list.selectedTextColor : list.textColor, list.outlineColor);
    cachedPainting.line(
        list,
        list.translated ? translator.translate(item) : item,
        list.alignment,
        new Box(row.x() + margin, row.y() + margin, width, row.height() - 2 * dot));
  }

  /** Before AGS 3.6.3, the rows leave room for the border whether it shows or not. */
  private Box earlyArea(ListBoxState list) {
    int across = dot * list.borderWidth + list.paddingX;
    int down = dot * list.borderWidth + list.paddingY;
    return new Box(list.x + across, list.y + down, list.width - 2 * across, list.height - 2 * down);
  }

  /** Draws the arrows behind a dividing line, and returns where the rows end. */
  private int earlyArrows(CachedPainting cachedPainting, ListBoxState list) {
    int right = list.x + list.width - dot * (list.borderWidth + ARROWS);
    int line = right + dot - 1;
    cachedPainting.fill(list.borderColor(), line, list.y, dot, list.height);
    cachedPainting.fill(
        list.borderColor(), line, list.y + (list.height - 1) / 2, dot * ARROWS, dot);
    triangles(cachedPainting, list, line + 4 * dot - 1, list.y, list.height);
    return right;
  }

  /** Draws each arrow in a thin box that overlaps the border, and returns where the rows end. */
  private int boxedArrows(CachedPainting cachedPainting, ListBoxState list) {
    int edge = Math.max(0, list.borderWidth - 1);
    int width = dot * ARROWS;
    int height = list.height - 2 * edge;
    int left = list.x + list.width - edge - width;
    int top = list.y + edge;
    cachedPainting.frame(list.borderColor(), left, top, width, height, 1);
    cachedPainting.fill(list.borderColor(), left, top + height / 2 - 1, width, 1);
    triangles(cachedPainting, list, left + 1 + 2 * dot, top, height);
    return left;
  }

  private void triangles(
      CachedPainting cachedPainting, ListBoxState list, int middle, int top, int height) {
    int length = 5 * dot;
    for (int row = 0; row <= length; row++) {
      int reach = (row * 2 * dot + (length + 1) / 2) / length;
      cachedPainting.fill(list.borderColor(), middle - reach, top + 3 + row, 2 * reach + 1, 1);
      cachedPainting.fill(
          list.borderColor(), middle - reach, top + height - 4 - row, 2 * reach + 1, 1);
    }
  }
}
