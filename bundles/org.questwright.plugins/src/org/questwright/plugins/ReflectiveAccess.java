package org.questwright.plugins;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.state.ObjectAccess;
import org.questwright.script.runtime.state.ValueType;

/** Reads, writes and makes the objects of a script's or plug-in's class, by reflection. */
public final class ReflectiveAccess implements ObjectAccess {
  private final Field[] fields;
  private final Optional<Constructor<?>> constructor;
  private final boolean immutable;

  public ReflectiveAccess(
      Class<?> type, Collection<Field> fields, Optional<Constructor<?>> constructor) {
    this.fields = fields.toArray(new Field[0]);
    this.constructor = constructor;
    immutable = type.isRecord();
    fields.forEach(field -> field.setAccessible(true));
    constructor.ifPresent(chosen -> chosen.setAccessible(true));
  }

  /**
   * Returns the fields that are neither transient nor made by a compiler, sorted by name.
   *
   * @param statics whether the public static fields are meant, or those of the instances
   */
  public static Map<String, Field> savedFields(Class<?> type, boolean statics) {
    Map<String, Field> fields = new TreeMap<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        int modifiers = field.getModifiers();
        if (Modifier.isStatic(modifiers) == statics
            && !Modifier.isTransient(modifiers)
            && !field.isSynthetic()
            && (!statics || Modifier.isPublic(modifiers))) {
          fields.putIfAbsent(field.getName(), field);
        }
      }
    }
    return fields;
  }

  /**
   * Describes a declared type.
   *
   * @throws IllegalArgumentException if it is or has a wildcard, type variable or generic array
   */
  public static ValueType describe(Type type) {
    if (type instanceof Class<?> plain) {
      Class<?> element = plain.getComponentType();
      return element == null
          ? ValueType.of(plain)
          : ValueType.array(plain, describe(element), length -> Array.newInstance(element, length));
    } else if (type instanceof ParameterizedType generic
        && generic.getRawType() instanceof Class<?> raw) {
      return Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)
          ? ValueType.of(
              raw,
              Stream.of(generic.getActualTypeArguments())
                  .map(ReflectiveAccess::describe)
                  .toArray(ValueType[]::new))
          : ValueType.of(raw);
    }
    throw new IllegalArgumentException(type + " cannot be saved");
  }

  @Override
  public @Nullable Object get(Object holder, int field) {
    try {
      return fields[field].get(holder);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void set(Object holder, int field, @Nullable Object value) {
    try {
      if (!immutable) {
        fields[field].set(holder, value);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Object create(@Nullable Object... arguments) {
    try {
      return requireNonNull(constructor.orElseThrow().newInstance(arguments));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot make " + constructor.orElseThrow().getName(), e);
    }
  }
}
