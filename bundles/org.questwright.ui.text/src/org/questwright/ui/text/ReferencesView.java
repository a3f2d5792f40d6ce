package org.questwright.ui.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.questwright.edit.naming.Usages;
import org.questwright.edit.things.Titles;
import org.questwright.ui.command.UsesTable;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.workspace.Navigation;

/** Lists the uses that Find References has found last. */
public final class ReferencesView extends ViewPart {
  private static final String ID = "org.questwright.ui.text.references";

  private @Nullable UsesTable table;

  static void show(OpenGame game, String name, List<Usages.Use> uses) {
    Navigation.view(ID, IWorkbenchPage.VIEW_VISIBLE)
        .map(ReferencesView.class::cast)
        .ifPresent(
            view -> {
              view.setContentDescription(
                  name + " has " + Titles.count(uses.size(), "reference") + ".");
              requireNonNull(view.table).show(game, uses);
            });
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().applyTo(parent);
    table = new UsesTable(parent, () -> {});
  }

  @Override
  public void setFocus() {
    requireNonNull(table).control().setFocus();
  }
}
