package org.questwright.engine.jvm;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.Linkage;
import org.questwright.script.runtime.LoopGuard;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.runtime.program.ScriptHost;

/**
 * Defines a game's classes anew for each run, so that its variables can be static fields and the
 * engine's objects constants to the JIT compiler, while games in one JVM share nothing.
 */
final class ScriptLoader extends ClassLoader implements Linkage {
  private static final Set<String> JDK_CLASSES =
      Set.of(
          "java.lang.Object",
          "java.lang.String",
          "java.lang.Integer",
          "java.lang.Float",
          // The JVM asks for these when it links a call of a plug-in.
          CallSite.class.getName(),
          MethodHandle.class.getName(),
          MethodHandles.Lookup.class.getName(),
          MethodType.class.getName());

  private final GameCode code;
  private final ScriptHost host;
  private final LoopGuard loops;
  private final Map<String, ScriptLoader> kept;

  ScriptLoader(GameCode code, ScriptHost host, ClassLoader api, LoopGuard loops) {
    this(code, host, api, loops, Map.of());
  }

  private ScriptLoader(
      GameCode code,
      ScriptHost host,
      ClassLoader api,
      LoopGuard loops,
      Map<String, ScriptLoader> kept) {
    super(api);
    this.code = code;
    this.host = host;
    this.loops = loops;
    this.kept = kept;
  }

  /**
   * Returns the loader of a later version of the code. Nothing refers to the classes of a room or a
   * dialog, so if only those have changed, all others stay as they are.
   */
  ScriptLoader successor(GameCode next) {
    Set<String> ends =
        next.units().stream()
            .filter(
                unit -> unit.kind() == GameCode.Kind.ROOM || unit.kind() == GameCode.Kind.DIALOG)
            .map(GameCode.Unit::className)
            .collect(Collectors.toSet());
    Set<String> changed = new HashSet<>();
    next.classes()
        .forEach(
            (name, bytes) -> {
              if (!Arrays.equals(bytes, code.classes().get(name))) {
                changed.add(unitOf(name));
              }
            });
    Map<String, ScriptLoader> same = new HashMap<>();
    if (ends.containsAll(changed)) {
      for (String name : next.classes().keySet()) {
        if (!changed.contains(unitOf(name))) {
          same.put(name, kept.getOrDefault(name, this));
        }
      }
    }
    return new ScriptLoader(next, host, getParent(), loops, same);
  }

  /** Tells whether the game has a class of its own with a name. */
  boolean has(String name) {
    return code.classes().containsKey(name);
  }

  /** Tells whether a class is still that of an earlier version. */
  boolean keeps(String name) {
    return kept.containsKey(name);
  }

  /** Returns one of the game's own classes, without initialising it. */
  synchronized Class<?> compiled(String name) {
    ScriptLoader earlier = kept.get(name);
    Class<?> loaded = earlier != null ? earlier.compiled(name) : findLoadedClass(name);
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
    Class<?> found;
    try {
      found = getParent().loadClass(name);
    } catch (ClassNotFoundException e) {
      // In OSGi, only the API's bundle sees the plug-ins.
      found = Class.forName(name, false, ScriptApi.class.getClassLoader());
    }
    if (JDK_CLASSES.contains(name)
        // Reflection generates classes here, once a struct has been restored a few times.
        || found.getPackageName().equals("jdk.internal.reflect")
        || found.getPackageName().equals(Linkage.class.getPackageName())
        || found == Linkages.class
        || found == PluginCalls.class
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

  /** The classes of a unit's frames and structs have its name, a mark, and their own. */
  private static String unitOf(String className) {
    for (int at = 0; at < className.length(); at++) {
      if (className.charAt(at) == GameCode.PART_MARK || className.charAt(at) == '$') {
        return className.substring(0, at);
      }
    }
    return className;
  }
}
