package org.questwright.workbench;

import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;

/** What the workbench showed by itself in the new workspace, before any test touched it. */
final class FirstStart {
  private static Optional<IEditorInput> shown = Optional.empty();

  private FirstStart() {}

  static IEditorInput shown() {
    if (shown.isEmpty()) {
      shown =
          Optional.of(
              Ui.await(
                  "the first editor",
                  () ->
                      Optional.ofNullable(Ui.page().getActiveEditor())
                          .map(IEditorPart::getEditorInput)));
    }
    return shown.get();
  }
}
