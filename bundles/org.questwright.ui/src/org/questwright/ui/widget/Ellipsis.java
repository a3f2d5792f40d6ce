package org.questwright.ui.widget;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.questwright.ui.Icon;

/** Shortens a label or cell with an ellipsis where its text would be cut off. */
public final class Ellipsis {
  private static final int LONGEST = 300;
  private static final int CELL_MARGINS = 10;

  private Ellipsis() {}

  /**
   * Returns as much of a text as fits a width.
   *
   * @param measure gives a text's width
   */
  public static String fit(String text, int width, ToIntFunction<String> measure) {
    if (text.length() <= LONGEST && measure.applyAsInt(text) <= width) {
      return text;
    }
    int fits = 0;
    for (int step = Integer.highestOneBit(LONGEST); step > 0; step /= 2) {
      if (fits + step < text.length()
          && measure.applyAsInt(text.substring(0, fits + step) + "…") <= width) {
        fits += step;
      }
    }
    return text.substring(0, fits).stripTrailing() + "…";
  }

  /** Returns as much of a text as fits a table's column, beside an icon if there is one. */
  public static String fit(String text, TableColumn column, boolean icon) {
    GC gc = new GC(column.getParent());
    try {
      return column.getWidth() == 0
          ? text
          : fit(
              text,
              column.getWidth() - CELL_MARGINS - (icon ? Icon.SIZE + 2 : 0),
              part -> gc.stringExtent(part).x);
    } finally {
      gc.dispose();
    }
  }

  /** Returns the width that a table's column needs to show each of some texts whole. */
  public static int columnWidth(List<String> texts, Table table) {
    GC gc = new GC(table);
    try {
      return CELL_MARGINS
          + texts.stream().mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
    } finally {
      gc.dispose();
    }
  }

  /** Has a table's texts fitted anew whenever one of its columns changes its width. */
  public static void follow(TableViewer table) {
    UiThread refresh =
        new UiThread(
            table.getTable(),
            () -> {
              if (!table.isCellEditorActive()) {
                table.refresh();
              }
            });
    Stream.of(table.getTable().getColumns())
        .forEach(column -> column.addListener(SWT.Resize, event -> refresh.request()));
  }
}
