package org.questwright.workbench;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.ide.ResourceUtil;

/** What the workbench showed by itself in the new workspace, before any test touched it. */
final class FirstStart {
  private static Optional<IFile> shown = Optional.empty();

  private FirstStart() {}

  static IFile shownFile() {
    if (shown.isEmpty()) {
      shown =
          Optional.of(
              Ui.await(
                  "the first editor",
                  () ->
                      Optional.ofNullable(Ui.page().getActiveEditor())
                          .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))));
    }
    return shown.get();
  }
}
