package org.questwright.workbench;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Reads what the views and popups show. */
final class ViewReader {
  private ViewReader() {}

  /** Waits until a popup beside the window shows a text, and returns all that it shows. */
  static List<String> popup(String part) {
    return Ui.await("a popup with " + part, () -> popupWith(part).map(ViewReader::allTextsOf));
  }

  /** Waits until a popup shows a text, and returns its middle. */
  static Callable<Point> inPopup(String part) {
    Point middle =
        Ui.await(
            "a popup with " + part,
            () -> popupWith(part).map(popup -> RealInput.middle(popup, popup.getClientArea())));
    return () -> middle;
  }

  /**
   * Waits until a view shows a text, and returns all that it shows. A row's cells are joined by
   * bars.
   */
  static List<String> inView(String title, String part) {
    Callable<List<String>> texts =
        () ->
            view(title).stream()
                .flatMap(view -> Ui.all(view, Control.class))
                .filter(Control::isVisible)
                .flatMap(ViewReader::textsOf)
                .toList();
    try {
      return Ui.await(
          part + " in " + title,
          () ->
              Optional.of(texts.call())
                  .filter(all -> all.stream().anyMatch(text -> text.contains(part))));
    } catch (AssertionError e) {
      throw new AssertionError(title + " shows " + Ui.get(texts), e);
    }
  }

  /** Returns the place of a cell in the row of a view's tree that starts with a text. */
  static Callable<Point> treeCell(String title, String start, int column) {
    inView(title, start);
    return () -> {
      TreeItem row =
          view(title).stream()
              .flatMap(view -> Ui.all(view, Tree.class))
              .filter(Tree::isVisible)
              .flatMap(tree -> rows(tree.getItems()))
              .filter(each -> each.getText().startsWith(start))
              .findFirst()
              .orElseThrow();
      row.getParent().showItem(row);
      Rectangle cell = row.getTextBounds(column);
      return row.getParent().toDisplay(cell.x + 8, cell.y + cell.height / 2);
    };
  }

  static void showView(String title) {
    CTabItem tab = Ui.await("the view " + title, () -> viewTab(title));
    RealInput.click(
        () -> tab.getParent().toDisplay(tab.getBounds().x + 12, tab.getBounds().y + 12));
  }

  private static Optional<Shell> popupWith(String part) {
    return Stream.of(Ui.display().getShells())
        .filter(shell -> shell != MainWindow.shell() && shell.isVisible())
        .filter(shell -> allTextsOf(shell).stream().anyMatch(text -> text.contains(part)))
        .findFirst();
  }

  private static List<String> allTextsOf(Shell popup) {
    return Ui.all(popup, Control.class).flatMap(ViewReader::textsOf).toList();
  }

  private static Optional<CTabItem> viewTab(String title) {
    return Ui.all(MainWindow.shell(), CTabFolder.class)
        .flatMap(folder -> Stream.of(folder.getItems()))
        .filter(tab -> tab.getText().equals(title))
        .findFirst();
  }

  private static Optional<Control> view(String title) {
    return viewTab(title).map(CTabItem::getControl);
  }

  private static Stream<String> textsOf(Control control) {
    if (control instanceof Table table) {
      return Stream.of(table.getItems()).map(row -> cells(table.getColumnCount(), row::getText));
    } else if (control instanceof Tree tree) {
      return rows(tree.getItems()).map(row -> cells(tree.getColumnCount(), row::getText));
    } else if (control instanceof StyledText text) {
      return Stream.of(text.getText(), "selected: " + text.getSelectionText());
    }
    return control instanceof Label label
        ? Stream.of(label.getImage() != null ? "a picture" : label.getText())
        : Stream.empty();
  }

  private static Stream<TreeItem> rows(TreeItem[] rows) {
    return Stream.of(rows)
        .flatMap(
            row ->
                Stream.concat(
                    Stream.of(row), row.getExpanded() ? rows(row.getItems()) : Stream.empty()));
  }

  private static String cells(int count, IntFunction<String> cell) {
    return IntStream.range(0, Math.max(1, count)).mapToObj(cell).collect(Collectors.joining("|"));
  }
}
