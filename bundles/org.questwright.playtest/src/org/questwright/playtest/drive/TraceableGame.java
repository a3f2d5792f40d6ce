package org.questwright.playtest.drive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.questwright.compiler.CheckedGame;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.bytecode.ClassGenerator;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.GameRunner;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.check.CheckedSnippet;
import org.questwright.script.check.LocalContext;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.FunctionDefinition;

/**
 * A game that is compiled for testing, so that each line of its scripts can be traced. Any number
 * of threads may play it at once.
 */
public final class TraceableGame {
  /** An expression's class, which is to be defined beside the class of a script. */
  record Compiled(String script, byte[] classFile, Type type, Optional<String> compared) {}

  private final IncrementalCompiler.Built built;
  private final CachingAssets assets;
  private final Map<List<Object>, Compiled> expressions = new HashMap<>();
  private final Map<List<Object>, InputException> refusedExpressions = new HashMap<>();

  private TraceableGame(IncrementalCompiler.Built built) {
    this.built = built;
    assets = new CachingAssets(new ProjectAssets(built.checked().project().files()));
  }

  /**
   * Compiles a project.
   *
   * @throws InputException with the first of its errors
   */
  public static TraceableGame of(ProjectFiles files, PluginSet plugins) throws InputException {
    IncrementalCompiler.Built built =
        new IncrementalCompiler(files, plugins, ClassGenerator.Purpose.DEBUGGING).build();
    for (Diagnostic problem : built.build().diagnostics()) {
      if (problem.isError()) {
        throw new InputException(problem.location(), problem.message());
      }
    }
    return new TraceableGame(built);
  }

  public Project project() {
    return built.checked().project();
  }

  public Game model() {
    return project().game();
  }

  public CheckedGame scripts() {
    return built.checked().game();
  }

  /** Refuses an expression that no script of the game could have. */
  public void requireExpression(String text) throws InputException {
    for (Room room : model().getRooms()) {
      try {
        compile(text, room);
        return;
      } catch (InputException e) {
        if (room == model().getRooms().get(model().getRooms().size() - 1)) {
          throw e;
        }
      }
    }
  }

  GameRunner start(Frontend frontend, RunOptions options) {
    return new GameRunner(
        project(),
        built.build().code().orElseThrow(),
        LinkedScripts::program,
        files -> files == project().files() ? assets : new ProjectAssets(files),
        frontend,
        options);
  }

  /**
   * Compiles an expression in the room's script, or else in the first other script that knows its
   * names.
   */
  synchronized Compiled compile(String text, Room room) throws InputException {
    Compiled known = expressions.get(List.of(text, room));
    if (known != null) {
      return known;
    }
    InputException refused = refusedExpressions.get(List.of(text, room));
    if (refused != null) {
      throw refused;
    }
    CompilationUnit own = scripts().unit(ProjectLayout.script(room)).orElseThrow();
    List<InputException> refusals = new ArrayList<>();
    for (CompilationUnit unit :
        Stream.concat(
                Stream.of(own), scripts().units().stream().filter(other -> isUsable(other, text)))
            .toList()) {
      try {
        CheckedSnippet snippet =
            CheckedSnippet.check(text, unit.script().scope(), LocalContext.GLOBAL);
        Expression value =
            snippet
                .value()
                .orElseThrow(
                    () ->
                        new InputException(
                            "expression", "this has no value; to compare two values, write =="));
        Optional<String> compared =
            value instanceof Expression.Binary test
                    && (test.operator().isEquality() || test.operator().isOrdering())
                ? Optional.of(test.left().span().text())
                : Optional.empty();
        Compiled compiled =
            new Compiled(
                unit.script().file(),
                built.snippets().compile(snippet, unit, Optional.empty()),
                value.type(),
                compared);
        expressions.put(List.of(text, room), compiled);
        return compiled;
      } catch (InputException e) {
        refusals.add(e);
      }
    }
    refusedExpressions.put(List.of(text, room), refusals.get(0));
    throw refusals.get(0);
  }

  /** Another room's variables can be read from anywhere, but not its objects and hotspots. */
  private boolean isUsable(CompilationUnit unit, String text) {
    return unit.kind() == GameCode.Kind.MODULE
        || unit.kind() == GameCode.Kind.ROOM
            && Stream.of(text.split("\\W+"))
                .flatMap(word -> unit.script().scope().symbols().find(word).stream())
                .noneMatch(
                    symbol ->
                        symbol instanceof Symbol.GameThing
                            && !scripts().builtIn().symbols().containsKey(symbol.name()));
  }

  /** Shows each function of each script, with the script's file. */
  public void forEachFunction(BiConsumer<String, FunctionDefinition> visitor) {
    for (CompilationUnit unit : scripts().units()) {
      unit.definitions()
          .functions()
          .values()
          .forEach(function -> visitor.accept(unit.script().file(), function));
    }
  }
}
