package org.questwright.edit.text;

import org.questwright.analysis.flow.FlowAnalysis;
import org.questwright.analysis.flow.GameFlow;
import org.questwright.compiler.CheckedGame;
import org.questwright.compiler.GameCompiler;
import org.questwright.model.project.Project;

/** What the checker has found out about a game's scripts as they are now. */
public record KnownScripts(CheckedGame checked, GameFlow flow) {
  /** Checks them all, which takes a second in a large game. */
  public static KnownScripts of(Project project) {
    CheckedGame checked = GameCompiler.check(project);
    return new KnownScripts(checked, new FlowAnalysis().run(checked));
  }
}
