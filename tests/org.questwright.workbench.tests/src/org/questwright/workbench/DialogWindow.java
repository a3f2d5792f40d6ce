package org.questwright.workbench;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.questwright.ui.widget.UiThread;

/** A dialog that a test fills in. */
record DialogWindow(Shell shell) {
  static DialogWindow titled(String title) {
    return Ui.await(
        "the dialog " + title,
        () ->
            open()
                .filter(dialog -> dialog.shell.getText().equals(title))
                .reduce((outer, inner) -> inner));
  }

  /** Returns the message that an alert with this title shows, and closes the alert. */
  static String dismiss(String title) {
    DialogWindow alert =
        Ui.await(
            "the alert " + title,
            () ->
                open()
                    .filter(
                        dialog ->
                            dialog.shell.getText().equals(title)
                                && dialog.shell.getData() instanceof MessageDialog)
                    .findFirst());
    String text = Ui.get(alert::text);
    alert.finish("OK");
    return text;
  }

  static List<String> describeAll() {
    return open().map(dialog -> dialog.shell.getText() + ": " + dialog.text()).toList();
  }

  static void closeAll() {
    Ui.until(
        "the dialogs to close",
        () -> {
          // Not at once, as a busy wizard answers with a dialog of its own.
          open()
              .reduce((outer, inner) -> inner)
              .ifPresent(dialog -> UiThread.on(dialog.shell, dialog.shell::close));
          return open().findAny().isEmpty();
        });
  }

  private static Stream<DialogWindow> open() {
    return Stream.of(Ui.display().getShells())
        .filter(
            shell ->
                shell.isVisible() && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog)
        .map(DialogWindow::new);
  }

  /** Sets the field that follows a label. */
  DialogWindow fill(String label, Object value) {
    Ui.run(
        () -> {
          if (field(label) instanceof Combo choice) {
            choice.select(choice.indexOf(value.toString()));
            choice.notifyListeners(SWT.Modify, new Event());
          } else {
            ((Text) field(label)).setText(value.toString());
          }
        });
    return this;
  }

  String valueOf(String label) {
    return Ui.get(() -> ((Text) field(label)).getText());
  }

  void press(String label) {
    Ui.until(label + " to be enabled", () -> button(label).isEnabled());
    Ui.post(Ui.get(() -> button(label)), SWT.Selection, new Event());
  }

  /** Presses a button, and waits until the dialog has gone. */
  void finish(String label) {
    press(label);
    Ui.until("the dialog to close", shell::isDisposed);
  }

  /** Waits until the dialog shows a message and has disabled a button. */
  void awaitRefusal(String button, String message) {
    Ui.until(
        "the message " + message, () -> text().contains(message) && !button(button).isEnabled());
  }

  private String text() {
    return Stream.concat(
            Ui.all(shell, Label.class).map(label -> Ui.plain(label.getText())),
            Ui.all(shell, Text.class).map(Text::getText))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  private Control field(String label) {
    return Ui.all(shell, Control.class)
        .dropWhile(
            control -> !(control instanceof Label shown && Ui.plain(shown.getText()).equals(label)))
        .skip(1)
        .findFirst()
        .orElseThrow();
  }

  private Button button(String label) {
    return Ui.all(shell, Button.class)
        .filter(button -> Ui.plain(button.getText()).equals(label))
        .findFirst()
        .orElseThrow();
  }
}
