package org.questwright.ui.command;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.questwright.edit.things.Titles;
import org.questwright.edit.things.Usages;
import org.questwright.ui.Alerts;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.SizedDialog;

/**
 * Lists what uses some things, and may ask whether to delete them all the same. A double click goes
 * to a use.
 */
final class UsesDialog extends SizedDialog {
  private final OpenGame game;
  private final String what;
  private final List<Usages.Use> uses;
  private final boolean deleting;

  UsesDialog(OpenGame game, String what, List<Usages.Use> uses, boolean deleting) {
    super(deleting ? "Delete" : "Uses", uses.isEmpty() ? 460 : 760, uses.isEmpty() ? 0 : 420);
    this.game = game;
    this.what = what;
    this.uses = uses;
    this.deleting = deleting;
  }

  @Override
  protected void fill(Composite area) {
    Label summary = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(400, SWT.DEFAULT).applyTo(summary);
    String found =
        uses.isEmpty()
            ? "No use of " + what + " was found."
            : what + " has " + Titles.count(uses.size(), "use") + ".";
    summary.setText(
        Alerts.literal(
            found
                + (deleting && !uses.isEmpty() ? " Scripts that name it will need mending." : "")
                + (deleting ? " Delete it?" : "")));
    if (uses.isEmpty()) {
      return;
    }
    TableViewer table = new TableViewer(area, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table.getTable());
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    column(table, "Where", 280, Usages.Use::where);
    column(table, "How", 400, Usages.Use::how);
    table.setInput(uses);
    table.addOpenListener(
        event -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Usages.Use use) {
            cancelPressed();
            use.user().ifPresent(user -> Editors.show(game, user));
            use.place().ifPresent(game::show);
          }
        });
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    if (deleting) {
      createButton(parent, OK, "Delete", true);
    }
    createButton(parent, CANCEL, deleting ? "Cancel" : "Close", !deleting);
  }

  private static void column(
      TableViewer table, String title, int width, Function<Usages.Use, String> text) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(use -> text.apply((Usages.Use) use)));
  }
}
