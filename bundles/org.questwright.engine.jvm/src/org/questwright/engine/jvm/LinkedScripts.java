package org.questwright.engine.jvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.Program;
import org.questwright.model.diagnostic.Location;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.Script;
import org.questwright.script.runtime.program.ScriptHost;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.GameTypes;
import org.questwright.script.runtime.state.ScriptVariables;

/** A game's compiled code, bound to one run of it. */
public final class LinkedScripts implements Scripts {
  private final CallDispatcher callDispatcher;
  private final Map<String, LinkedScript> all = new LinkedHashMap<>();
  private final List<Script> modules = new ArrayList<>();
  private final Map<Integer, Script> rooms = new HashMap<>();
  private final Map<Integer, DialogScript> dialogs = new HashMap<>();
  private ScriptLoader loader;
  private GameTypes types;

  /** Is empty until the variables are first asked for, which loads every script. */
  private Map<String, ScriptVariables> variables = Map.of();

  /** Binds code to a host. The loader is the one that has the API classes which the code names. */
  public LinkedScripts(GameCode code, ScriptHost host, ClassLoader api) {
    callDispatcher = new CallDispatcher(code);
    loader = new ScriptLoader(code, host, api, callDispatcher.loops());
    types = new LoadedTypes(loader);
    for (GameCode.Unit unit : code.units()) {
      LinkedScript script = new LinkedScript(unit, loader, callDispatcher);
      all.put(unit.file(), script);
      if (unit.kind() == GameCode.Kind.MODULE) {
        modules.add(script);
      } else if (unit.kind() == GameCode.Kind.ROOM) {
        rooms.put(unit.number(), script);
      } else if (unit.kind() == GameCode.Kind.DIALOG) {
        dialogs.put(unit.number(), script);
      }
    }
  }

  /** Returns a game's code in the form that the engine runs. */
  public static Program program(GameCode code) {
    return program(code, LinkedScripts.class.getClassLoader());
  }

  /** Returns runnable code that was compiled against API classes from the given loader. */
  public static Program program(GameCode code, ClassLoader api) {
    return services -> new LinkedScripts(code, new PluginHost(services), api);
  }

  public static LinkedScripts of(GameSession session) {
    return (LinkedScripts) session.scripts();
  }

  /** Returns how many calls from the engine are running, or waiting in a blocking call. */
  public int depth() {
    return callDispatcher.depth();
  }

  /** Returns the class of one script, whose public static fields are its variables. */
  public Class<?> classOf(String file) {
    return requireNonNull(all.get(file), file).compiled();
  }

  /** Runs a later version of the same scripts from now on. Variables keep their values by name. */
  void replace(GameCode next) {
    if (depth() > 0) {
      throw new IllegalStateException("a script is running");
    }
    ScriptLoader successor = loader.successor(next);
    GameTypes nextTypes = new LoadedTypes(successor);
    VariableMigration migration = new VariableMigration(types, nextTypes);
    for (GameCode.Unit unit : next.units()) {
      if (!successor.keeps(unit.className())) {
        migration.migrate(
            LoadedTypes.variablesOf(classOf(unit.file())),
            LoadedTypes.variablesOf(successor.compiled(unit.className())));
      }
    }
    loader = successor;
    types = nextTypes;
    variables = Map.of();
    callDispatcher.use(next);
    next.units().forEach(unit -> requireNonNull(all.get(unit.file())).replace(unit, successor));
  }

  /** Defines a class that sees what a script sees, and returns its one method. */
  public EntryPoint defineBeside(String file, byte[] classFile) {
    Class<?> guest = new ExpressionLoader(classOf(file)).define(classFile);
    return new LinkedFunction(guest.getDeclaredMethods()[0], callDispatcher);
  }

  @Override
  public List<Script> modules() {
    return Collections.unmodifiableList(modules);
  }

  @Override
  public Optional<Script> room(int number) {
    return Optional.ofNullable(rooms.get(number));
  }

  @Override
  public Optional<DialogScript> dialog(int number) {
    return Optional.ofNullable(dialogs.get(number));
  }

  @Override
  public Map<String, ScriptVariables> variables() {
    if (variables.isEmpty()) {
      Map<String, ScriptVariables> found = new LinkedHashMap<>();
      all.forEach((file, script) -> found.put(file, LoadedTypes.variablesOf(script.initialised())));
      variables = Collections.unmodifiableMap(found);
    }
    return variables;
  }

  @Override
  public GameTypes types() {
    return types;
  }

  @Override
  public void reset() {
    all.values().forEach(Script::reset);
  }

  @Override
  public void ticked() {
    callDispatcher.loops().ticked();
  }

  @Override
  public Optional<Location> caller() {
    return callDispatcher.failures().calls(new Throwable().getStackTrace()).stream()
        .map(ScriptError.Call::location)
        .findFirst();
  }
}
