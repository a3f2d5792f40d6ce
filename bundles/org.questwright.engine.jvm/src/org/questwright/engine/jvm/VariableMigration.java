package org.questwright.engine.jvm;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Struct;

/**
 * Gives the variables of new script classes the values that those of the same names have in the old
 * ones. A variable whose type has changed keeps its initial value, and pointers that were equal
 * stay so.
 */
final class VariableMigration {
  private final Map<Object, Object> copies = new IdentityHashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  void carry(Class<?> from, Class<?> to) {
    if (from.getFields().length > 0) {
      fill(from, null, to, null);
    }
    // From a queue, as scripts can make chains of any length.
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  private void fill(Class<?> from, @Nullable Object source, Class<?> to, @Nullable Object target) {
    Map<String, Field> old = new HashMap<>();
    Stream.of(from.getFields()).forEach(field -> old.put(field.getName(), field));
    try {
      for (Field field : to.getFields()) {
        Field earlier = old.get(field.getName());
        if (earlier != null) {
          field.set(target, carried(earlier.get(source), field.getType(), field.get(target)));
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Returns what a variable is to hold. A fixed array or plain struct is its initial value, filled.
   */
  private @Nullable Object carried(
      @Nullable Object value, Class<?> type, @Nullable Object initial) {
    if (value == null) {
      return initial instanceof String ? null : initial;
    }
    return carriedObject(value, type, initial);
  }

  private @Nullable Object carriedObject(Object value, Class<?> type, @Nullable Object initial) {
    if (!(value instanceof Struct) && !value.getClass().isArray()) {
      return MethodType.methodType(type).wrap().returnType().isInstance(value) ? value : initial;
    } else if (initial == null && type.isInstance(value)) {
      return value;
    }
    Object known = copies.get(value);
    if (known != null) {
      return type.isInstance(known) ? known : initial;
    }
    Object copy = initial != null ? initial : blank(value, type);
    return copy == null ? null : filledLater(value, copy);
  }

  private Object filledLater(Object value, Object copy) {
    if (value instanceof Struct && copy instanceof Struct) {
      copies.put(value, copy);
      work.add(() -> fill(value.getClass(), value, copy.getClass(), copy));
    } else if (value.getClass().isArray() && copy.getClass().isArray()) {
      copies.put(value, copy);
      work.add(() -> fillArray(value, copy));
    }
    return copy;
  }

  private void fillArray(Object from, Object to) {
    int length = Math.min(Array.getLength(from), Array.getLength(to));
    if (from instanceof Object[] old && to instanceof Object[] fresh) {
      for (int i = 0; i < length; i++) {
        Array.set(to, i, carried(old[i], to.getClass().getComponentType(), fresh[i]));
      }
    } else if (from.getClass() == to.getClass()) {
      System.arraycopy(from, 0, to, 0, length);
    }
  }

  /**
   * Makes the new version of a dynamic array or a managed struct, if the type is still such a one.
   */
  private static @Nullable Object blank(Object value, Class<?> type) {
    if (value.getClass().isArray()) {
      return type.isArray()
          ? Array.newInstance(type.getComponentType(), Array.getLength(value))
          : null;
    } else if (!Struct.class.isAssignableFrom(type)) {
      return null;
    }
    try {
      return namesake(value.getClass(), type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Class<?> namesake(Class<?> old, Class<?> expected) {
    try {
      Class<?> found = Class.forName(old.getName(), false, expected.getClassLoader());
      return expected.isAssignableFrom(found) ? found : expected;
    } catch (ClassNotFoundException renamed) {
      return expected;
    }
  }
}
