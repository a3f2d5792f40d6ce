package org.questwright.ui.tree;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;

/** Takes a game out of the workspace, and leaves its files where they are. */
public final class CloseGameHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    CurrentGame.in(page)
        .filter(game -> closeEditors(page, game))
        .ifPresent(
            game -> {
              ICoreRunnable closing =
                  monitor -> game.delete(IResource.NEVER_DELETE_PROJECT_CONTENT, monitor);
              Job.create("Closing " + game.getName(), closing).schedule();
            });
    return null;
  }

  /** Tells whether the author went on, when asked about unsaved changes. */
  private static boolean closeEditors(IWorkbenchPage page, IProject game) {
    return page.closeEditors(
        Stream.of(page.getEditorReferences())
            .filter(editor -> belongsTo(editor, game))
            .toArray(IEditorReference[]::new),
        true);
  }

  private static boolean belongsTo(IEditorReference editor, IProject game) {
    try {
      IFile file = ResourceUtil.getFile(editor.getEditorInput());
      return file != null && file.getProject().equals(game);
    } catch (PartInitException notRestorable) {
      return false;
    }
  }
}
