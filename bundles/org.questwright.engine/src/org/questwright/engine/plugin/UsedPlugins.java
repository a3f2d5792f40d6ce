package org.questwright.engine.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.questwright.api.script.ScriptType;

/** Finds the classes of an engine plug-in that declare script API or hold saved state. */
public final class UsedPlugins {
  private UsedPlugins() {}

  /**
   * Returns a plug-in's class with the public classes in it, which may declare a part of the script
   * API.
   */
  public static List<Class<?>> classesOf(Class<?> plugin) {
    return Stream.concat(
            Stream.of(plugin),
            Stream.of(plugin.getClasses()).sorted(Comparator.comparing(Class::getName)))
        .toList();
  }

  /** Returns the classes from which a plug-in's saved state starts. */
  public static Stream<Class<?>> savedClassesOf(Class<?> plugin) {
    return classesOf(plugin).stream()
        .filter(type -> type == plugin || type.isAnnotationPresent(ScriptType.class));
  }
}
