package org.questwright.engine.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.api.script.ScriptType;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.Point;
import org.questwright.model.game.Game;

/** The engine plug-ins that a game's settings name. */
public final class UsedPlugins {
  private UsedPlugins() {}

  public static List<String> ids(Game game) {
    return Stream.of(game.getSettings().getPlugins().split("[\\s,]+"))
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
  }

  /** Returns those that are installed. A game without any never has them looked for. */
  public static List<Extension<EnginePlugin>> of(Game game) {
    return ids(game).stream().flatMap(id -> Point.ENGINE.find(id).stream()).toList();
  }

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
