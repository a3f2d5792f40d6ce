package org.questwright.debug.live;

import java.util.SortedSet;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.model.project.Project;
import org.questwright.script.runtime.program.GameCode;

/**
 * A build of a game without errors, which live reload can apply to the running game.
 *
 * @param files those that have changed since the version that runs
 */
public record Revision(IncrementalCompiler.Built built, SortedSet<String> files) {
  public Project project() {
    return built.checked().project();
  }

  public GameCode code() {
    return built.build().code().orElseThrow();
  }
}
