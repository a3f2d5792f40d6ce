package org.questwright.engine.snapshot;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Struct;
import org.questwright.script.runtime.program.Scripts;

/** Finds the objects of some types that scripts' variables point to. */
public final class HeldPointers {
  private final Supplier<Scripts> scripts;
  private final Set<Class<?>> wanted;
  private final Map<Class<?>, Boolean> holders = new HashMap<>();
  private final Map<Class<?>, Field[]> pointerFields = new HashMap<>();
  private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();

  public HeldPointers(Supplier<Scripts> scripts, Set<Class<?>> wanted) {
    this.scripts = scripts;
    this.wanted = wanted;
  }

  /** Looks through the variables as they are now. */
  public void search() {
    search(List.of());
  }

  /** Looks through the local variables of some frames as well. */
  public void search(List<Object> frames) {
    reached.clear();
    for (int i = 0; i < frames.size(); i++) {
      reachFields(frames.get(i).getClass(), frames.get(i));
    }
    for (Class<?> variables : scripts.get().variables().values()) {
      reachFields(variables, null);
    }
    while (!waiting.isEmpty()) {
      Object value = waiting.remove();
      if (value instanceof Object[] elements) {
        for (Object element : elements) {
          reach(element);
        }
      } else if (value instanceof Struct) {
        reachFields(value.getClass(), value);
      }
    }
  }

  /** Returns what the last search came to, which includes the arrays and structs on the way. */
  public Set<Object> reached() {
    return reached;
  }

  private void reachFields(Class<?> type, @Nullable Object owner) {
    Field[] fields = pointerFields.get(type);
    if (fields == null) {
      fields =
          Stream.of(type.getFields())
              .filter(field -> mayHold(field.getType()))
              .toArray(Field[]::new);
      pointerFields.put(type, fields);
    }
    try {
      for (Field field : fields) {
        reach(field.get(owner));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private void reach(@Nullable Object value) {
    if (value != null && reached.add(value)) {
      waiting.add(value);
    }
  }

  /**
   * Tells whether a variable of a type can lead to a wanted object, so that the others are passed
   * by.
   */
  private boolean mayHold(Class<?> type) {
    Class<?> element = type.getComponentType();
    if (element != null) {
      return mayHold(element);
    }
    if (!Struct.class.isAssignableFrom(type)) {
      return wanted.contains(type);
    }
    // A struct that points to itself counts as a holder while it is being looked at.
    if (holders.putIfAbsent(type, true) == null) {
      holders.put(type, Stream.of(type.getFields()).anyMatch(field -> mayHold(field.getType())));
    }
    return Boolean.TRUE.equals(holders.get(type));
  }
}
