package org.questwright.engine.snapshot;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Struct;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.values.SavedAs;

/**
 * The saved fields of a class, by name: all that are neither transient nor made by a compiler.
 *
 * @param scripted whether a script declared it, and not the engine
 */
record Shape(Class<?> type, Map<String, Field> fields, boolean scripted) {
  /** A final field of one of these names tells which thing an object stands for. */
  private static final List<String> KEY_NAMES = List.of("definition", "number", "id");

  static Shape ofObjects(Class<?> type) {
    return new Shape(type, fields(type, false), Struct.class.isAssignableFrom(type));
  }

  /** Returns the shape of a script's variables, which are the public static fields of its class. */
  static Shape ofScript(Class<?> type) {
    return new Shape(type, fields(type, true), true);
  }

  /** Returns a class's name. Only a plug-in's has its package, so that it is unlike all others. */
  static String nameOf(Class<?> type) {
    SavedAs saved = type.getAnnotation(SavedAs.class);
    Class<?> outer =
        type.getName().startsWith("org.questwright.engine.") ? type.getDeclaringClass() : null;
    if (saved != null) {
      return saved.value();
    } else if (outer != null) {
      return nameOf(outer) + "$" + type.getSimpleName();
    }
    String name = type.getName();
    return name.startsWith("org.questwright.")
            || name.startsWith("script.")
            || Struct.class.isAssignableFrom(type)
        ? name.substring(name.lastIndexOf('.') + 1)
        : name;
  }

  Optional<Field> keyField() {
    return KEY_NAMES.stream()
        .filter(fields::containsKey)
        .map(fields::get)
        .filter(field -> !scripted && isFinal(field))
        .findFirst();
  }

  /**
   * Tells whether a field's value is a part of its holder, and so is filled instead of replaced. A
   * script's fixed arrays and plain structs are all that it has at the start.
   */
  boolean owns(Field field, @Nullable Object value) {
    return value != null && !type.isRecord() && (scripted ? isScriptPart(value) : isFinal(field));
  }

  static boolean isScriptPart(Object value) {
    return value.getClass().isArray() || value instanceof Struct || value instanceof TextBuffer;
  }

  static @Nullable Object get(Field field, Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  static void set(Field field, Object holder, @Nullable Object value) {
    try {
      field.set(holder, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean isFinal(Field field) {
    return Modifier.isFinal(field.getModifiers());
  }

  private static Map<String, Field> fields(Class<?> type, boolean statics) {
    Map<String, Field> fields = new TreeMap<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) == statics
            && !Modifier.isTransient(field.getModifiers())
            && !field.isSynthetic()
            && (!statics || Modifier.isPublic(field.getModifiers()))) {
          field.setAccessible(true);
          fields.putIfAbsent(field.getName(), field);
        }
      }
    }
    return fields;
  }
}
