package org.questwright.engine.jvm;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.questwright.engine.bindings.PluginHost;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.Program;
import org.questwright.model.diagnostic.Location;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.call.CompiledFunction;
import org.questwright.script.runtime.call.CompiledScripts;
import org.questwright.script.runtime.call.LinkedFunction;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.ScriptHost;
import org.questwright.script.runtime.state.GameTypes;
import org.questwright.script.runtime.state.ScriptVariables;

/** A game's compiled code, whose classes are loaded anew for one run of it. */
public final class LinkedScripts extends CompiledScripts {
  private ScriptLoader loader;
  private GameTypes types;

  /** Binds code to a host. The loader is the one that has the API classes which the code names. */
  public LinkedScripts(GameCode code, ScriptHost host, ClassLoader api) {
    super(code);
    loader = new ScriptLoader(code, host, api, callDispatcher.loops());
    types = new LoadedTypes(loader);
  }

  /** Returns a game's code in the form that the engine runs. */
  public static Program program(GameCode code) {
    return program(code, LinkedScripts.class.getClassLoader());
  }

  /** Returns runnable code that was compiled against API classes from the given loader. */
  public static Program program(GameCode code, ClassLoader api) {
    return services ->
        new LinkedScripts(code, new PluginHost(services, new ReflectiveFactory(services)), api);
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
    noteUse(file);
    return loader.compiled(script(file).unit().className());
  }

  @Override
  public boolean replace(GameCode next) {
    if (depth() > 0) {
      return false;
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
    forgetVariables();
    callDispatcher.use(next);
    next.units()
        .forEach(unit -> script(unit.file()).replace(unit, successor.keeps(unit.className())));
    return true;
  }

  /** Defines a class that sees what a script sees, and returns its one method. */
  public EntryPoint defineBeside(String file, byte[] classFile) {
    Class<?> guest = new ExpressionLoader(classOf(file)).define(classFile);
    return new LinkedFunction(new LoadedFunction(guest.getDeclaredMethods()[0]), callDispatcher);
  }

  @Override
  public GameTypes types() {
    return types;
  }

  @Override
  public Optional<Location> caller() {
    return callDispatcher.callerIn(new Throwable().getStackTrace());
  }

  @Override
  protected Map<String, CompiledFunction> functionsOf(GameCode.Unit unit) {
    Map<String, CompiledFunction> functions = new HashMap<>();
    for (Method method : loader.compiled(unit.className()).getDeclaredMethods()) {
      functions.put(method.getName(), new LoadedFunction(method));
    }
    return functions;
  }

  @Override
  protected ScriptVariables variablesOf(GameCode.Unit unit) {
    Class<?> type = loader.compiled(unit.className());
    try {
      return LoadedTypes.variablesOf(Class.forName(type.getName(), true, type.getClassLoader()));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    } catch (OutOfMemoryError e) {
      throw new ScriptError("the variables of " + unit.file() + " do not fit in the memory");
    }
  }
}
