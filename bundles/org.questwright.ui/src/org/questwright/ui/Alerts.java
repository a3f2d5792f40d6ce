package org.questwright.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.questwright.edit.EditRefusedException;
import org.questwright.model.diagnostic.InputException;

/** Shows error dialogs that tell the author why something was not done. */
public final class Alerts {
  private Alerts() {}

  /** Shows a message over the active window. Any thread may call this; it does not wait. */
  public static void error(String title, String message) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(() -> error(workbench.getModalDialogShellProvider().getShell(), title, message));
  }

  /** Shows a message and waits until it is closed. */
  public static void error(@Nullable Shell parent, String title, String message) {
    MessageDialog.openError(parent, title, literal(message));
  }

  /** Shows a failure's own message, and logs the failure unless bad input caused it. */
  public static void failure(String title, Throwable failure) {
    if (!(failure instanceof InputException || failure instanceof EditRefusedException)) {
      ILog.of(Alerts.class).error(title, failure);
    }
    error(title, reason(failure));
  }

  /** Returns a failure's message, with the file that it is about if there is one. */
  public static String reason(Throwable failure) {
    if (failure instanceof InputException input) {
      return input.diagnostic().location() + ": " + input.diagnostic().message();
    }
    String message = failure.getMessage();
    return message != null ? message : failure.toString();
  }

  /** Keeps a label from taking an ampersand in the text for a mnemonic. */
  public static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }
}
