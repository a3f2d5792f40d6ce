package org.questwright.plugins;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.questwright.script.runtime.TextBuffer;

/** Checks that a saved game can hold all that the fields of an engine plug-in lead to. */
public final class SavedFields {
  private static final Set<Class<?>> PLAIN =
      Set.of(Object.class, String.class, Boolean.class, Character.class, TextBuffer.class);

  private final Set<Class<?>> seen = new HashSet<>();

  private SavedFields() {}

  /**
   * Follows the fields of a plug-in's class and of its script types.
   *
   * @throws IllegalArgumentException if one has a type that cannot be saved
   */
  public static void check(Class<?> plugin) {
    SavedFields check = new SavedFields();
    PluginClasses.saved(plugin).forEach(root -> check.follow(root, "the roots"));
  }

  /** Returns an object's saved fields by name: all that are neither transient nor a compiler's. */
  public static Map<String, Field> of(Class<?> type) {
    Map<String, Field> fields = new TreeMap<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !Modifier.isTransient(field.getModifiers())
            && !field.isSynthetic()) {
          field.setAccessible(true);
          fields.putIfAbsent(field.getName(), field);
        }
      }
    }
    return fields;
  }

  private void follow(Type generic, String place) {
    Type raw = generic instanceof ParameterizedType container ? container.getRawType() : generic;
    if (!(raw instanceof Class<?> type)) {
      throw new IllegalArgumentException(generic + " cannot be saved");
    }
    Class<?> element = type.getComponentType();
    if (element != null) {
      follow(element, place);
    } else if (generic instanceof ParameterizedType container
        && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))) {
      for (Type argument : container.getActualTypeArguments()) {
        follow(argument, place);
      }
    } else if (type.isEnum() || !isPlain(type)) {
      followClass(type, place);
    }
  }

  private void followClass(Class<?> type, String place) {
    if (type.getModule().isNamed() || type.getName().startsWith("org.questwright.api.")) {
      throw new IllegalArgumentException(type + " cannot be saved, in " + place);
    }
    // The build checks the engine's own classes.
    if (!type.isEnum() && !type.getName().startsWith("org.questwright.engine.") && seen.add(type)) {
      of(type).values().forEach(field -> follow(field.getGenericType(), field.toString()));
      if (type.isSealed()) {
        for (Class<?> subclass : type.getPermittedSubclasses()) {
          follow(subclass, place);
        }
      }
    }
  }

  private static boolean isPlain(Class<?> type) {
    return type.isPrimitive()
        || PLAIN.contains(type)
        || Number.class.isAssignableFrom(type)
        || Enum.class.isAssignableFrom(type)
        || EObject.class.isAssignableFrom(type);
  }
}
