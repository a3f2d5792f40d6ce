package org.questwright.ui.tree;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.questwright.model.project.Project;

/** A thing of a game, with the project that holds its files. */
public record Subject(Project project, EObject thing) {
  /** Returns the thing that a selection in the game tree stands for. */
  public static Optional<Subject> of(@Nullable ISelection selection) {
    return selection instanceof IStructuredSelection rows
            && rows.getFirstElement() instanceof Node node
        ? node.subject()
        : Optional.empty();
  }
}
