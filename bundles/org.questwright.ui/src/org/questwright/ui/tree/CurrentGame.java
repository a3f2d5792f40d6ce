package org.questwright.ui.tree;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.questwright.ui.property.PropertiesView;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.workspace.GameProjects;

/** Finds the game that a command is meant for. */
public final class CurrentGame {
  private CurrentGame() {}

  /**
   * Returns the game of the active part, or else of the editor or the tree, or else the only one.
   */
  public static Optional<IProject> in(IWorkbenchPage page) {
    IEditorPart editor = page.getActiveEditor();
    List<IProject> games = GameProjects.all();
    Optional<IProject> ofView =
        page.getActivePart() instanceof PropertiesView view
            ? view.game().map(OpenGame::project)
            : of(page.getActivePart() instanceof IViewPart ? page.getSelection() : null);
    return ofView
        .or(() -> of(editor == null ? null : editor.getEditorInput()))
        .or(() -> of(page.getSelection(GameTreeView.ID)))
        .or(() -> games.size() == 1 ? Optional.of(games.get(0)) : Optional.empty());
  }

  /** Returns the game of a selection or of an editor's input. */
  public static Optional<IProject> of(@Nullable Object source) {
    Object element =
        source instanceof IStructuredSelection selection ? selection.getFirstElement() : source;
    return Optional.ofNullable(Adapters.adapt(element, IResource.class))
        .map(IResource::getProject)
        .filter(GameProjects::isGame);
  }
}
