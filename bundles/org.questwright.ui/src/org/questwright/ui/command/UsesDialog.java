package org.questwright.ui.command;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.questwright.edit.things.Titles;
import org.questwright.edit.things.Usages;
import org.questwright.ui.Alerts;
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
    new UsesTable(area, this::cancelPressed).show(game, uses);
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    if (deleting) {
      createButton(parent, OK, "Delete", true);
    }
    createButton(parent, CANCEL, deleting ? "Cancel" : "Close", !deleting);
  }
}
