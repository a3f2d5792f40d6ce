package org.questwright.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.questwright.api.script.ScriptType;

/** Finds the classes that belong to an engine plug-in. */
public final class PluginClasses {
  private PluginClasses() {}

  /**
   * Returns a plug-in's class with the classes in it, which may declare a part of the script API.
   */
  public static List<Class<?>> of(Class<?> plugin) {
    return Stream.concat(
            Stream.of(plugin),
            Stream.of(plugin.getClasses()).sorted(Comparator.comparing(Class::getName)))
        .toList();
  }

  /** Returns the classes from which a plug-in's saved state starts. */
  public static List<Class<?>> saved(Class<?> plugin) {
    return of(plugin).stream()
        .filter(type -> type == plugin || type.isAnnotationPresent(ScriptType.class))
        .toList();
  }
}
