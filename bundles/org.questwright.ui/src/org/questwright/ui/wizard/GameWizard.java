package org.questwright.ui.wizard;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.tree.GameTreeView;
import org.questwright.ui.workspace.GameProjects;

/**
 * A wizard that ends with a game open in the workbench. If it fails, it says why and stays open.
 */
abstract class GameWizard extends Wizard implements IWorkbenchWizard {
  /** The wizard's work, which is done off the UI thread. */
  @FunctionalInterface
  interface Work {
    /** Returns the folder of the game to open. */
    Path run() throws InputException;
  }

  GameWizard(String title) {
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    setNeedsProgressMonitor(true);
  }

  /** Returns the work that the page asks for. */
  abstract Work work();

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {}

  @Override
  public boolean performFinish() {
    Work work = work();
    String task = getWindowTitle();
    IRunnableWithProgress opening =
        monitor -> {
          monitor.beginTask(task, IProgressMonitor.UNKNOWN);
          try {
            GameTreeView.present(GameProjects.open(work.run()));
          } catch (InputException | CoreException e) {
            throw new InvocationTargetException(e);
          }
        };
    try {
      getContainer().run(true, false, opening);
      return true;
    } catch (InvocationTargetException e) {
      Alerts.failure(task, e.getTargetException());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }
}
