package org.questwright.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;

/** The selected things of one game. The Properties view shows these. */
public record Subjects(OpenGame game, List<EObject> things) implements ISelection {
  /** Returns the things that a selection in the game tree or in an editor stands for. */
  public static Optional<Subjects> of(@Nullable ISelection selection) {
    if (selection instanceof Subjects subjects) {
      return Optional.of(subjects);
    }
    List<Subjects> all =
        selection instanceof IStructuredSelection rows
            ? Stream.of(rows.toArray())
                .flatMap(row -> Stream.ofNullable(Adapters.adapt(row, Subjects.class)))
                .toList()
            : List.of();
    return all.stream()
        .findFirst()
        .map(
            first ->
                new Subjects(
                    first.game,
                    all.stream()
                        .filter(each -> each.game == first.game)
                        .flatMap(each -> each.things.stream())
                        .toList()));
  }

  @Override
  public boolean isEmpty() {
    return things.isEmpty();
  }
}
