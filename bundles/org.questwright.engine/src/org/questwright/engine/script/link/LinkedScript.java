package org.questwright.engine.script.link;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.questwright.engine.script.EntryPoint;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.Script;

/** One script's class, which is loaded when it is first needed. */
final class LinkedScript implements Script {
  private final GameCode.Unit unit;
  private final ScriptLoader loader;
  private final Failures failures;
  private final Map<String, EntryPoint> functions = new HashMap<>();

  LinkedScript(GameCode.Unit unit, ScriptLoader loader, Failures failures) {
    this.unit = unit;
    this.loader = loader;
    this.failures = failures;
  }

  @Override
  public String file() {
    return unit.file();
  }

  @Override
  public Optional<EntryPoint> function(String name) {
    if (functions.isEmpty()) {
      for (Method method : loader.compiled(unit.className()).getDeclaredMethods()) {
        functions.put(method.getName(), new LinkedFunction(method, loader.loops(), failures));
      }
    }
    return Optional.ofNullable(functions.get(name));
  }

  @Override
  public void reset() {
    function(GameCode.RESET_METHOD).orElseThrow().call();
  }
}
