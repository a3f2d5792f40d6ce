package org.questwright.engine.snapshot;

import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.questwright.script.runtime.Struct;

/**
 * The engine's classes that a snapshot can hold: those that the fields of some roots lead to. No
 * other class is ever made from a saved game.
 */
public final class StateTypes {
  private final Map<String, Class<?>> named = new TreeMap<>();
  private final Map<Class<?>, Shape> shapes = new HashMap<>();

  /**
   * Follows the fields of the roots.
   *
   * @throws IllegalArgumentException if one has a type that cannot be saved
   */
  public StateTypes(Collection<Class<?>> roots) {
    roots.forEach(root -> add(root, "the roots"));
  }

  /** Lists every name that a snapshot may hold. Once released, each must stay. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    named.forEach(
        (name, type) -> {
          if (type.isEnum()) {
            Arrays.<Object>stream(type.getEnumConstants())
                .forEach(constant -> names.add(name + "." + ((Enum<?>) constant).name()));
          } else if (!Modifier.isAbstract(type.getModifiers())) {
            shape(type)
                .fields()
                .forEach(
                    (key, field) ->
                        names.add(name + "." + key + ": " + describe(field.getGenericType())));
          }
        });
    return names;
  }

  private String describe(Type type) {
    String text = type.getTypeName();
    for (Map.Entry<String, Class<?>> known : named.entrySet()) {
      text =
          text.replaceAll(
              Pattern.quote(known.getValue().getName()) + "(?![\\w$])",
              Matcher.quoteReplacement(known.getKey()));
    }
    return text.replaceAll("\\w+\\.", "");
  }

  Shape shape(Class<?> type) {
    return shapes.computeIfAbsent(
        type,
        unknown -> {
          if (named.get(Shape.nameOf(type)) != type && !Struct.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(type + " is not a part of a game's state");
          }
          return Shape.ofObjects(type);
        });
  }

  /** Finds a class by its saved name, if it can stand where another is expected. */
  Optional<Class<?>> find(String name, Class<?> expected) {
    Optional<Class<?>> found =
        Struct.class.isAssignableFrom(expected)
            ? struct(name, expected)
            : Optional.ofNullable(named.get(name));
    return found.filter(
        type ->
            expected.isAssignableFrom(type)
                && !type.isEnum()
                && !Modifier.isAbstract(type.getModifiers()));
  }

  /** A struct that is gone, or was renamed, gives its fields to the one that took its place. */
  private static Optional<Class<?>> struct(String name, Class<?> expected) {
    try {
      // A script's own struct has that script's name in front, and one of a header has not.
      String prefix = name.contains("$") ? "script." : "struct.";
      Class<?> type = Class.forName(prefix + name, false, expected.getClassLoader());
      return Optional.of(expected.isAssignableFrom(type) ? type : expected);
    } catch (ClassNotFoundException gone) {
      return Optional.of(expected);
    }
  }

  private void add(Type generic, String place) {
    Class<?> type = raw(generic);
    if (type.isArray()) {
      add(type.getComponentType(), place);
    } else if (generic instanceof ParameterizedType container
        && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))) {
      Arrays.stream(container.getActualTypeArguments()).forEach(argument -> add(argument, place));
    } else if (type.isEnum()
        || !(Scalars.covers(type)
            || type == Object.class
            || EObject.class.isAssignableFrom(type))) {
      addClass(type, place);
    }
  }

  private void addClass(Class<?> type, String place) {
    Class<?> known = named.putIfAbsent(Shape.nameOf(type), type);
    if (type.getModule().isNamed()
        || type.getName().startsWith("org.questwright.api.")
        || known != null && known != type) {
      throw new IllegalArgumentException(type + " cannot be saved, in " + place);
    } else if (known == null && !type.isEnum()) {
      shape(type).fields().values().forEach(field -> add(field.getGenericType(), field.toString()));
      if (type.isSealed()) {
        Arrays.stream(type.getPermittedSubclasses()).forEach(subclass -> add(subclass, place));
      }
    }
  }

  static Class<?> raw(Type type) {
    Type plain = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    if (plain instanceof Class<?> found) {
      return found;
    }
    throw new IllegalArgumentException(type + " cannot be saved");
  }
}
