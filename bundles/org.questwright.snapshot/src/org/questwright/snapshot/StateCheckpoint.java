package org.questwright.snapshot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.state.ObjectType;

/**
 * What the saved fields of some live objects hold at one moment. Unlike a {@link Snapshot} it keeps
 * the objects themselves, so it serves only their own run, and is many times quicker to put back.
 */
public final class StateCheckpoint {
  /** For each object, what gives it its contents again. */
  private final List<Runnable> steps = new ArrayList<>();

  private long bytes;

  StateCheckpoint(StateTypes types, Collection<Object> roots) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      for (Object value : note(open.remove(), types)) {
        bytes += Long.BYTES;
        if (value != null
            && !Scalars.isScalar(value)
            && !(value instanceof EObject)
            && seen.add(value)) {
          open.add(value);
        }
      }
    }
  }

  public void putBack() {
    steps.forEach(Runnable::run);
  }

  /** Returns about how much memory it takes. */
  public long bytes() {
    return bytes + 4L * Long.BYTES * steps.size();
  }

  /** Adds the step for one object, and returns the values that the object holds. */
  private @Nullable Object[] note(Object live, StateTypes types) {
    if (live instanceof Object[] array) {
      @Nullable Object[] copy = array.clone();
      steps.add(() -> System.arraycopy(copy, 0, array, 0, copy.length));
      bytes += (long) copy.length * Integer.BYTES;
      return copy;
    } else if (ArrayKind.isPrimitiveArray(live)) {
      Object copy = ArrayKind.copyOf(live);
      int length = ArrayKind.lengthOf(live);
      steps.add(() -> System.arraycopy(copy, 0, live, 0, length));
      bytes += (long) length * Integer.BYTES;
      return new @Nullable Object[0];
    } else if (live instanceof Collection<?> collection) {
      @Nullable Object[] copy = collection.toArray();
      steps.add(() -> refill(collection, copy));
      return copy;
    } else if (live instanceof Map<?, ?> map) {
      List<@Nullable Object> pairs = new ArrayList<>();
      map.forEach((key, value) -> Collections.addAll(pairs, key, value));
      @Nullable Object[] copy = pairs.toArray();
      steps.add(() -> refill(map, copy));
      return copy;
    }
    ObjectType type = types.of(live);
    @Nullable Object[] values = new @Nullable Object[type.fields().size()];
    for (int field = 0; field < values.length; field++) {
      values[field] = type.get(live, field);
    }
    steps.add(
        () -> {
          for (int field = 0; field < values.length; field++) {
            type.set(live, field, values[field]);
          }
        });
    return values;
  }

  @SuppressWarnings("unchecked") // It only gets its own elements back.
  private static void refill(Collection<?> live, @Nullable Object[] elements) {
    if (!holds(live, elements)) {
      live.clear();
      Collections.addAll((Collection<@Nullable Object>) live, elements);
    }
  }

  @SuppressWarnings("unchecked") // It only gets its own keys and values back.
  private static void refill(Map<?, ?> live, @Nullable Object[] pairs) {
    live.clear();
    for (int i = 0; i < pairs.length; i += 2) {
      ((Map<@Nullable Object, @Nullable Object>) live).put(pairs[i], pairs[i + 1]);
    }
  }

  private static boolean holds(Collection<?> live, @Nullable Object[] elements) {
    if (live.size() != elements.length) {
      return false;
    }
    int index = 0;
    for (Object element : live) {
      if (element != elements[index++]) {
        return false;
      }
    }
    return true;
  }
}
