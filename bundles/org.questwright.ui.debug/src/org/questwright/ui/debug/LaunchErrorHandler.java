package org.questwright.ui.debug;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.ui.Alerts;
import org.questwright.ui.build.ProblemsView;
import org.questwright.ui.workspace.Navigation;

/** Tells the author that a game cannot be run because it has errors, and then shows the first. */
final class LaunchErrorHandler {
  static final String TITLE = "Cannot Run the Game";

  private LaunchErrorHandler() {}

  static void show(IProject game, List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    Diagnostic first = errors.get(0);
    String count =
        errors.size() == 1 ? " has an error:" : " has " + errors.size() + " errors. The first is:";
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
              Navigation.view(ProblemsView.ID, IWorkbenchPage.VIEW_VISIBLE);
              Navigation.show(window.getActivePage(), game, first.location());
              Alerts.error(
                  window.getShell(),
                  TITLE,
                  game.getName() + count + "\n\n" + first.location() + ": " + first.message());
            });
  }
}
