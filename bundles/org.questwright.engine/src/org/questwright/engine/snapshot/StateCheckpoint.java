package org.questwright.engine.snapshot;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the saved fields of some live objects hold at one moment. Unlike a {@link Snapshot} it keeps
 * the objects themselves, so it serves only their own run, and is many times quicker to put back.
 */
public final class StateCheckpoint {
  private final List<Runnable> steps = new ArrayList<>();
  private long bytes;

  StateCheckpoint(StateTypes types, Collection<Object> roots) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> open = new ArrayDeque<>(roots);
    Consumer<@Nullable Object> follow =
        value -> {
          bytes += Long.BYTES;
          if (value != null
              && !Scalars.covers(value.getClass())
              && !(value instanceof EObject)
              && seen.add(value)) {
            open.add(value);
          }
        };
    while (!open.isEmpty()) {
      note(open.remove(), types, follow);
    }
  }

  public void putBack() {
    steps.forEach(Runnable::run);
  }

  /** Returns about how much memory it takes. */
  public long bytes() {
    return bytes + 4L * Long.BYTES * steps.size();
  }

  @SuppressWarnings("unchecked") // A container only gets its own elements back.
  private void note(Object live, StateTypes types, Consumer<@Nullable Object> follow) {
    if (live.getClass().isArray()) {
      int length = Array.getLength(live);
      Object copy = Array.newInstance(live.getClass().getComponentType(), length);
      System.arraycopy(live, 0, copy, 0, length);
      steps.add(() -> System.arraycopy(copy, 0, live, 0, length));
      bytes += (long) length * Integer.BYTES;
      if (copy instanceof Object[] parts) {
        Arrays.asList(parts).forEach(follow);
      }
    } else if (live instanceof Collection<?> collection) {
      List<@Nullable Object> copy = new ArrayList<>(collection);
      steps.add(
          () -> {
            if (!isSame(copy, collection)) {
              collection.clear();
              ((Collection<@Nullable Object>) collection).addAll(copy);
            }
          });
      copy.forEach(follow);
    } else if (live instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>(map);
      steps.add(
          () -> {
            map.clear();
            ((Map<@Nullable Object, @Nullable Object>) map).putAll(copy);
          });
      copy.keySet().forEach(follow);
      copy.values().forEach(follow);
    } else {
      noteFields(
          live,
          live instanceof Class<?> script ? Shape.ofScript(script) : types.shape(live.getClass()),
          follow);
    }
  }

  private void noteFields(Object live, Shape shape, Consumer<@Nullable Object> follow) {
    List<Field> fields = List.copyOf(shape.fields().values());
    List<@Nullable Object> values = new ArrayList<>();
    fields.forEach(field -> values.add(Shape.get(field, live)));
    values.forEach(follow);
    steps.add(
        () -> {
          for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            Object now = Shape.get(field, live);
            if (field.getType().isPrimitive()
                ? !Objects.equals(now, values.get(index))
                : now != values.get(index)) {
              Shape.set(field, live, values.get(index));
            }
          }
        });
  }

  private static boolean isSame(List<@Nullable Object> copy, Collection<?> live) {
    Iterator<?> elements = live.iterator();
    return copy.size() == live.size()
        && copy.stream().allMatch(element -> element == elements.next());
  }
}
