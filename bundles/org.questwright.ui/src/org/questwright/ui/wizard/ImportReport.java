package org.questwright.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.ui.Alerts;

/** Lists, as text that can be copied, what an import could not carry over. */
final class ImportReport extends MessageDialog {
  private final List<Diagnostic> notes;

  ImportReport(Shell parent, Path game, List<Diagnostic> notes) {
    super(
        parent,
        "Import Report",
        null,
        Alerts.literal(summary(game, notes)),
        notes.isEmpty() ? INFORMATION : WARNING,
        0,
        IDialogConstants.OK_LABEL);
    this.notes = notes;
  }

  private static String summary(Path game, List<Diagnostic> notes) {
    return "The game is now in "
        + game
        + ".\n\n"
        + (notes.isEmpty()
            ? "The importer has nothing to report."
            : "This was changed or could not be carried over:");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected boolean customShouldTakeFocus() {
    return false;
  }

  @Override
  @NonNullByDefault({})
  protected Control createCustomArea(Composite parent) {
    if (notes.isEmpty()) {
      return null;
    }
    Text text = new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setText(notes.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 200).applyTo(text);
    return text;
  }
}
