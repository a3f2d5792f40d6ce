package org.questwright.engine.jvm;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.Script;

/**
 * One compiled script or dialog in a running game, whose class is loaded when it is first needed.
 */
final class LinkedScript implements Script, DialogScript {
  private final CallDispatcher callDispatcher;
  private final Map<String, Method> methods = new HashMap<>();
  private final Map<String, LinkedFunction> functions = new HashMap<>();
  private GameCode.Unit unit;
  private ScriptLoader loader;

  LinkedScript(GameCode.Unit unit, ScriptLoader loader, CallDispatcher callDispatcher) {
    this.unit = unit;
    this.loader = loader;
    this.callDispatcher = callDispatcher;
  }

  Class<?> compiled() {
    return loader.compiled(unit.className());
  }

  /** Returns the class, with its variables made. */
  Class<?> initialised() {
    Class<?> type = compiled();
    try {
      return Class.forName(type.getName(), true, type.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    } catch (OutOfMemoryError e) {
      throw new ScriptError("the variables of " + file() + " do not fit in the memory");
    }
  }

  /** Runs a later version of the script from now on. */
  void replace(GameCode.Unit next, ScriptLoader nextLoader) {
    unit = next;
    loader = nextLoader;
    if (!nextLoader.keeps(next.className())) {
      methods.clear();
      functions.forEach((name, function) -> function.bind(methods().get(name)));
    }
  }

  @Override
  public String file() {
    return unit.file();
  }

  @Override
  public Optional<EntryPoint> function(String name) {
    return Optional.ofNullable(methods().get(name))
        .map(
            method ->
                functions.computeIfAbsent(
                    name, key -> new LinkedFunction(requireNonNull(method), callDispatcher)));
  }

  @Override
  public void reset() {
    function(GameCode.RESET_METHOD).orElseThrow().call();
  }

  @Override
  public List<DialogScript.Option> options() {
    return unit.options();
  }

  @Override
  public int run(int entry) {
    Optional<EntryPoint> function = function(GameCode.ENTRY_PREFIX + entry);
    return function.isPresent() && function.get().call() instanceof Integer next ? next : RETURN;
  }

  private Map<String, Method> methods() {
    if (methods.isEmpty()) {
      for (Method method : compiled().getDeclaredMethods()) {
        methods.put(method.getName(), method);
      }
    }
    return methods;
  }
}
