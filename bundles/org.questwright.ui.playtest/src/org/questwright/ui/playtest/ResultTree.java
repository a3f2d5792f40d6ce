package org.questwright.ui.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.Location;
import org.questwright.ui.Icon;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.TreeContentProvider;

/**
 * A tree of the results of play-throughs or of the explorer. A double click on a row goes to its
 * place in a file.
 */
final class ResultTree {
  /** One row. Rows are told apart by their identity, as many read the same. */
  static final class Row {
    final String text;
    final Optional<Icon> icon;
    final Optional<Location> place;
    final List<Row> parts = new ArrayList<>();
    Optional<Bitmap> picture = Optional.empty();
    boolean open;

    Row(String text, Optional<Icon> icon, Optional<Location> place) {
      this.text = text;
      this.icon = icon;
      this.place = place;
    }

    /** Makes a row of a line, which leads to any script's place that it names. */
    static Row of(String line) {
      Matcher place = PLACE.matcher(line);
      return new Row(
          line.strip(),
          Optional.empty(),
          place.find()
              ? Optional.of(new Location(place.group(1), Integer.parseInt(place.group(2)), 0, 0))
              : Optional.empty());
    }
  }

  private static final Pattern PLACE =
      Pattern.compile("([\\w./-]+\\.(?:asc|ash|dialog)):(\\d{1,9})");

  private final TreeViewer tree;
  private Optional<OpenGame> game = Optional.empty();
  private List<Row> rows = List.of();

  ResultTree(Composite parent, Consumer<Row> selected) {
    tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    tree.setContentProvider(
        new TreeContentProvider(
            outer -> outer instanceof Row row ? row.parts : rows, row -> Optional.empty()));
    tree.setLabelProvider(
        new LabelProvider() {
          @Override
          @NonNullByDefault({})
          public String getText(Object row) {
            return ((Row) row).text;
          }

          @Override
          @NonNullByDefault({})
          public Image getImage(Object row) {
            return ((Row) row).icon.isPresent() ? ((Row) row).icon.get().image() : null;
          }
        });
    tree.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Row row) {
            selected.accept(row);
          }
        });
    tree.addOpenListener(
        event -> {
          if (tree.getStructuredSelection().getFirstElement() instanceof Row row) {
            game.filter(open -> open.project().isAccessible())
                .ifPresent(open -> row.place.ifPresent(open::show));
          }
        });
  }

  Control control() {
    return tree.getControl();
  }

  void show(OpenGame of, List<Row> all) {
    game = Optional.of(of);
    rows = List.copyOf(all);
    tree.setInput(this);
    tree.setExpandedElements(rows.stream().filter(row -> row.open).toArray());
    rows.stream()
        .filter(row -> row.open)
        .findFirst()
        .ifPresent(row -> tree.setSelection(new StructuredSelection(row)));
  }
}
