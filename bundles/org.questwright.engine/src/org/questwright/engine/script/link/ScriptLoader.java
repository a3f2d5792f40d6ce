package org.questwright.engine.script.link;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.ScriptHost;
import org.questwright.engine.script.declare.ScriptApi;
import org.questwright.engine.script.declare.ScriptType;
import org.questwright.engine.script.runtime.Linkage;
import org.questwright.engine.script.runtime.LoopGuard;

/**
 * Defines a game's classes anew for each run, so that its variables can be static fields and the
 * engine's objects constants to the JIT compiler, while games in one JVM share nothing.
 */
final class ScriptLoader extends ClassLoader implements Linkage {
  private static final Set<String> JDK_CLASSES =
      Set.of("java.lang.Object", "java.lang.String", "java.lang.Integer", "java.lang.Float");

  private final GameCode code;
  private final ScriptHost host;
  private final LoopGuard loops = new LoopGuard();

  ScriptLoader(GameCode code, ScriptHost host, ClassLoader api) {
    super(api);
    this.code = code;
    this.host = host;
  }

  /** Returns one of the game's own classes, without initialising it. */
  synchronized Class<?> compiled(String name) {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] bytes = code.classes().get(name);
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  protected Class<?> loadClass(@Nullable String name, boolean resolve)
      throws ClassNotFoundException {
    if (name != null && code.classes().containsKey(name)) {
      return compiled(name);
    }
    Class<?> found = getParent().loadClass(name);
    if (JDK_CLASSES.contains(name)
        || found.getPackageName().equals(Linkage.class.getPackageName())
        || found.isAnnotationPresent(ScriptApi.class)
        || found.isAnnotationPresent(ScriptType.class)) {
      return found;
    }
    throw new ClassNotFoundException(name + " is not a part of the script API");
  }

  @Override
  public Object api(Class<?> type) {
    return requireNonNull(host.api(type));
  }

  @Override
  public Object thing(String kind, int number, int owner) {
    return host.thing(ScriptHost.ThingKind.valueOf(kind), number, owner);
  }

  @Override
  public LoopGuard loops() {
    return loops;
  }
}
