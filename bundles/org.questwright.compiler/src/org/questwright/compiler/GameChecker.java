package org.questwright.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.questwright.compiler.link.BlockingCheck;
import org.questwright.compiler.link.HandlerCheck;
import org.questwright.compiler.link.ImportCheck;
import org.questwright.compiler.link.Linker;
import org.questwright.compiler.link.Unit;
import org.questwright.dialog.check.CheckedDialog;
import org.questwright.dialog.check.DialogChecker;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.catalog.ApiCatalog;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.check.ScriptChecker;
import org.questwright.script.environment.Environment;
import org.questwright.script.environment.GlobalVariables;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Source;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.CheckedScript;

/** Checks a game's files in AGS's order, in which each script sees the headers up to its own. */
final class GameChecker {
  /** Stands for the file of the variables that all dialogs share. */
  private static final String DIALOGS = "dialogs";

  private final Project project;
  private final Game game;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Diagnostic> unreadable = new ArrayList<>();
  private final List<CheckedScript> headers = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();

  private GameChecker(Project project) {
    this.project = project;
    this.game = project.game();
  }

  static CheckedGame check(Project project, ApiCatalog api) {
    return new GameChecker(project).check(api);
  }

  private CheckedGame check(ApiCatalog api) {
    Problems problems = new Problems();
    Environment builtIn = Environment.of(game, api, problems);
    diagnostics.addAll(problems.list());
    GlobalVariables globals = new GlobalVariables(game, builtIn);
    add(Unit.of(GameCode.Kind.SHARED, 0, globals.script()));
    Environment environment = modules(builtIn.with(globals.imports()));
    List<Unit> exporters = List.copyOf(units);
    // All that an unreadable module declares would be reported as missing.
    boolean misleading = !unreadable.isEmpty();
    game.getRooms().forEach(room -> room(room, environment, builtIn.namesIn(room)));
    Optional<Unit> shared =
        game.getDialogs().isEmpty() ? Optional.empty() : Optional.of(dialogs(environment, builtIn));
    Linker linker = new Linker(exporters, shared, builtIn.symbols());
    diagnostics.addAll(ImportCheck.run(linker, units));
    diagnostics.addAll(HandlerCheck.run(game, units));
    diagnostics.addAll(BlockingCheck.run(linker, units));
    return new CheckedGame(headers, units, linker, misleading ? unreadable : diagnostics);
  }

  private Environment modules(Environment first) {
    Environment environment = first;
    for (ScriptModule module : game.getScripts()) {
      ScriptChecker.Header header =
          ScriptChecker.header(read(ProjectLayout.header(module)), environment);
      headers.add(header.script());
      diagnostics.addAll(header.script().diagnostics());
      environment = header.environment();
      add(
          Unit.of(
              GameCode.Kind.MODULE,
              0,
              ScriptChecker.script(read(ProjectLayout.script(module)), environment, List.of())));
    }
    return environment;
  }

  private void room(Room room, Environment environment, List<Symbol> things) {
    String file = ProjectLayout.script(room);
    Source source = project.files().exists(file) ? read(file) : new Source(file, "");
    add(
        Unit.of(
            GameCode.Kind.ROOM,
            room.getNumber(),
            ScriptChecker.script(source, environment, things)));
  }

  /** Checks the dialogs, and returns their one copy of what the headers define. */
  private Unit dialogs(Environment environment, Environment builtIn) {
    Unit shared =
        Unit.of(
            GameCode.Kind.SHARED,
            0,
            ScriptChecker.script(new Source(DIALOGS, ""), environment, List.of()));
    add(shared);
    DialogChecker checker = new DialogChecker(game, environment.withoutDefinitions());
    for (Dialog dialog : game.getDialogs()) {
      CheckedDialog checked =
          checker.check(builtIn.thisOf(dialog), read(ProjectLayout.script(dialog)));
      add(new Unit(GameCode.Kind.DIALOG, dialog.getNumber(), checked.script(), checked.options()));
    }
    return shared;
  }

  private void add(Unit unit) {
    units.add(unit);
    diagnostics.addAll(unit.script().diagnostics());
  }

  private Source read(String file) {
    try {
      return new Source(file, project.files().readText(file));
    } catch (InputException e) {
      diagnostics.add(e.diagnostic());
      unreadable.add(e.diagnostic());
      return new Source(file, "");
    }
  }
}
