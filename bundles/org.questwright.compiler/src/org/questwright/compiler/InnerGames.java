package org.questwright.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.questwright.engine.script.GameCode;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.InnerFiles;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectReader;

/** Compiles the games that a project holds for {@code RunAGSGame}. Theirs are not looked into. */
final class InnerGames {
  private InnerGames() {}

  /** Returns a project's build with the code and diagnostics of its inner games added. */
  static Build addTo(Build outer, ProjectFiles files, Function<Project, Build> compiler) {
    List<Diagnostic> diagnostics = new ArrayList<>(outer.diagnostics());
    Map<String, GameCode> games = new TreeMap<>();
    try {
      InnerFiles.gamesIn(files)
          .forEach(
              (name, inner) -> {
                Build build = compile(inner, compiler);
                build.diagnostics().stream().map(inner::inOuter).forEach(diagnostics::add);
                build.code().ifPresent(code -> games.put(name, code));
              });
    } catch (InputException unlisted) {
      diagnostics.add(unlisted.diagnostic());
    }
    return new Build(
        diagnostics,
        outer
            .code()
            .filter(code -> !Diagnostic.anyError(diagnostics))
            .map(code -> new GameCode(code.units(), code.classes(), code.sites(), games)));
  }

  private static Build compile(InnerFiles files, Function<Project, Build> compiler) {
    try {
      ProjectReader.Result read = ProjectReader.read(files);
      return Diagnostic.anyError(read.diagnostics())
          ? new Build(read.diagnostics(), Optional.empty())
          : compiler.apply(read.project());
    } catch (InputException unreadable) {
      return new Build(List.of(unreadable.diagnostic()), Optional.empty());
    }
  }
}
