package org.questwright.ui.panes;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.questwright.ui.Alerts;
import org.questwright.ui.widget.UiThread;

/**
 * A table of very many rows, under a field that filters them by words and a list that does so by
 * state. It holds only the first hundred, and takes more as it is scrolled.
 */
final class RowTable<@NonNull T> extends Composite {
  /** A column, with its share of the width. */
  record Column<@NonNull T>(String title, int weight, Function<T, String> text) {}

  /** A choice of the list, with the rows that it shows. */
  record Filter<@NonNull T>(String title, Predicate<T> shows) {}

  private static final int PAGE = 40;

  final Table table;
  private final Text words;
  private final Combo states;
  private final Label summary;
  private final List<Column<T>> columns;
  private final List<Filter<T>> filters;
  private List<T> all = List.of();
  private List<T> shown = List.of();

  /** The rows' texts in lower case, once a filter has needed them. */
  private List<String> searched = List.of();

  RowTable(Composite parent, List<Column<T>> columns, List<Filter<T>> filters) {
    super(parent, SWT.NONE);
    this.columns = columns;
    this.filters = filters;
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(4, 4, 4, 0).applyTo(this);
    words = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
    words.setMessage("Find words");
    GridDataFactory.fillDefaults().hint(180, SWT.DEFAULT).applyTo(words);
    states = new Combo(this, SWT.READ_ONLY);
    states.add("All");
    filters.forEach(filter -> states.add(filter.title()));
    states.select(0);
    summary = new Label(this, SWT.RIGHT);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(summary);
    Composite holder = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 100).applyTo(holder);
    TableColumnLayout widths = new TableColumnLayout();
    holder.setLayout(widths);
    // A virtual table would cut the letters off, as GTK takes its rows' height from an empty one.
    table = new Table(holder, SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    UiThread growing =
        new UiThread(table, () -> hold(table.getItemCount(), table.getItemCount() + PAGE));
    for (Column<T> column : columns) {
      TableColumn made = new TableColumn(table, SWT.NONE);
      made.setText(column.title());
      widths.setColumnData(made, new ColumnWeightData(column.weight()));
    }
    table.addListener(
        SWT.Paint,
        event -> {
          if (needsMore()) {
            growing.request();
          }
        });
    words.addModifyListener(event -> filterAnew());
    states.addModifyListener(event -> filterAnew());
  }

  /** Returns a filter for each state. */
  static <@NonNull T> Stream<Filter<T>> byState(Enum<?>[] states, Function<T, Enum<?>> stateOf) {
    return Stream.of(states)
        .map(state -> new Filter<T>(nameOf(state), row -> stateOf.apply(row) == state));
  }

  /** Returns a state as people read it, such as "Left over". */
  static String nameOf(Enum<?> state) {
    return state.name().charAt(0)
        + state.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /**
   * Shows other rows at the same place. Rows that are like those shown stay, whatever their state
   * now.
   */
  void show(List<T> rows, Function<T, Object> identity, String said) {
    Set<Object> kept =
        isFiltered() ? shown.stream().map(identity).collect(Collectors.toSet()) : Set.of();
    all = rows;
    searched = List.of();
    summary.setText(Alerts.literal(said));
    filter(row -> kept.contains(identity.apply(row)), Math.max(PAGE, table.getItemCount()));
  }

  List<T> selection() {
    return IntStream.of(table.getSelectionIndices())
        .sorted()
        .filter(index -> index < shown.size())
        .mapToObj(shown::get)
        .toList();
  }

  /** Selects the row after the selected one, if there is one. */
  void selectNext() {
    int next = table.getSelectionIndex() + 1;
    if (next < shown.size()) {
      hold(table.getItemCount(), Math.max(table.getItemCount(), next + 1));
      table.setSelection(next);
    }
  }

  private boolean isFiltered() {
    return !words.getText().isBlank() || states.getSelectionIndex() > 0;
  }

  private void filterAnew() {
    table.deselectAll();
    table.notifyListeners(SWT.Selection, new Event());
    filter(row -> false, rowsInSight());
    table.setTopIndex(0);
  }

  private void filter(Predicate<T> stays, int count) {
    String sought = words.getText().strip().toLowerCase(Locale.ROOT);
    if (!sought.isEmpty() && searched.isEmpty()) {
      searched =
          all.stream()
              .map(
                  row ->
                      columns.stream()
                          .map(column -> column.text().apply(row))
                          .collect(Collectors.joining("\n"))
                          .toLowerCase(Locale.ROOT))
              .toList();
    }
    int state = states.getSelectionIndex() - 1;
    shown =
        !isFiltered()
            ? all
            : IntStream.range(0, all.size())
                .filter(
                    index ->
                        (state < 0 || filters.get(state).shows().test(all.get(index)))
                                && (sought.isEmpty() || searched.get(index).contains(sought))
                            || stays.test(all.get(index)))
                .mapToObj(all::get)
                .toList();
    hold(0, count);
  }

  private boolean needsMore() {
    return table.getItemCount() < shown.size()
        && table.getTopIndex() + rowsInSight() > table.getItemCount();
  }

  /** It counts two more, so that there is something to scroll to. */
  private int rowsInSight() {
    return table.getClientArea().height / table.getItemHeight() + 2;
  }

  /** Gives the table up to a number of rows, and writes those from one on. */
  private void hold(int first, int count) {
    table.setItemCount(Math.min(count, shown.size()));
    for (int index = first; index < table.getItemCount(); index++) {
      T row = shown.get(index);
      table
          .getItem(index)
          .setText(
              columns.stream()
                  .map(column -> column.text().apply(row).replace('\n', ' '))
                  .toArray(String[]::new));
    }
  }
}
