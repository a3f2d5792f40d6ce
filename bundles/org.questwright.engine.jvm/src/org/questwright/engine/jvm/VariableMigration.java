package org.questwright.engine.jvm;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Struct;
import org.questwright.script.runtime.state.GameTypes;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.ScriptVariables;
import org.questwright.script.runtime.state.StateField;
import org.questwright.script.runtime.state.ValueType;

/**
 * Gives the variables of new script classes the values that those of the same names have in the old
 * ones. A variable whose type has changed keeps its initial value, and pointers that were equal
 * stay so.
 */
final class VariableMigration {
  private final GameTypes oldTypes;
  private final GameTypes newTypes;
  private final Map<Object, Object> copies = new IdentityHashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  VariableMigration(GameTypes oldTypes, GameTypes newTypes) {
    this.oldTypes = oldTypes;
    this.newTypes = newTypes;
  }

  void migrate(ScriptVariables from, ScriptVariables to) {
    fill(from.type(), from, to.type(), to);
    // From a queue, as scripts can make chains of any length.
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  private void fill(ObjectType from, Object source, ObjectType to, Object target) {
    for (int index = 0; index < to.fields().size(); index++) {
      StateField field = to.fields().get(index);
      // The fields of scripts' classes are sorted by name.
      int earlier = Collections.binarySearch(from.fieldKeys(), field.key());
      if (earlier >= 0) {
        to.set(
            target,
            index,
            migrated(from.get(source, earlier), field.type(), to.get(target, index)));
      }
    }
  }

  /**
   * Returns what a variable is to hold. A fixed array or plain struct is its initial value, filled.
   */
  private @Nullable Object migrated(
      @Nullable Object value, ValueType type, @Nullable Object initial) {
    if (value == null) {
      return initial instanceof String ? null : initial;
    }
    return migratedObject(value, type, initial);
  }

  private @Nullable Object migratedObject(Object value, ValueType type, @Nullable Object initial) {
    if (!(value instanceof Struct) && !value.getClass().isArray()) {
      return type.accepts(value) ? value : initial;
    } else if (initial == null && type.accepts(value)) {
      return value;
    }
    Object known = copies.get(value);
    if (known != null) {
      return type.accepts(known) ? known : initial;
    }
    Object copy = initial != null ? initial : blank(value, type);
    return copy == null ? null : filledLater(value, copy, type);
  }

  private Object filledLater(Object value, Object copy, ValueType type) {
    if (value instanceof Struct && copy instanceof Struct) {
      copies.put(value, copy);
      work.add(
          () ->
              fill(
                  oldTypes.ofScriptClass(value.getClass()),
                  value,
                  newTypes.ofScriptClass(copy.getClass()),
                  copy));
    } else if (value.getClass().isArray() && type.isArray()) {
      copies.put(value, copy);
      work.add(() -> fillArray(value, copy, type.element()));
    }
    return copy;
  }

  private void fillArray(Object from, Object to, ValueType element) {
    int length = Math.min(Array.getLength(from), Array.getLength(to));
    if (from instanceof Object[] old && to instanceof Object[] fresh) {
      for (int i = 0; i < length; i++) {
        Array.set(to, i, migrated(old[i], element, fresh[i]));
      }
    } else if (from.getClass() == to.getClass()) {
      System.arraycopy(from, 0, to, 0, length);
    }
  }

  /**
   * Makes the new version of a dynamic array or a managed struct, if the type is still such a one.
   */
  private @Nullable Object blank(Object value, ValueType type) {
    Class<?> expected = type.javaType();
    if (value.getClass().isArray()) {
      return type.isArray() ? type.newArray(Array.getLength(value)) : null;
    } else if (!Struct.class.isAssignableFrom(expected)) {
      return null;
    }
    return newTypes
        .struct(oldTypes.ofScriptClass(value.getClass()).key())
        .filter(namesake -> expected.isAssignableFrom(namesake.javaType()))
        .orElseGet(() -> newTypes.ofScriptClass(expected))
        .create();
  }
}
