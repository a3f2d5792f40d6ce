package org.questwright.ui.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.wizards.IWizardDescriptor;

/** Opens the New or Import wizard that has the same id as the command. */
public final class WizardHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbench workbench = window.getWorkbench();
    String id = event.getCommand().getId();
    IWizardDescriptor descriptor = workbench.getNewWizardRegistry().findWizard(id);
    if (descriptor == null) {
      descriptor = workbench.getImportWizardRegistry().findWizard(id);
    }
    try {
      IWorkbenchWizard wizard = descriptor.createWizard();
      wizard.init(workbench, HandlerUtil.getCurrentStructuredSelection(event));
      open(window.getShell(), wizard);
    } catch (CoreException e) {
      throw new ExecutionException("The wizard " + id + " cannot be made", e);
    }
    return null;
  }

  static void open(Shell parent, IWizard wizard) {
    WizardDialog dialog = new WizardDialog(parent, wizard);
    dialog.setMinimumPageSize(620, 130);
    dialog.setHelpAvailable(false);
    dialog.open();
  }
}
