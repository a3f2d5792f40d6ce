package org.questwright.engine.snapshot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.snapshot.Snapshot.Entry;
import org.questwright.engine.snapshot.Snapshot.Fields;
import org.questwright.engine.snapshot.Snapshot.Items;
import org.questwright.engine.snapshot.Snapshot.ModelKey;
import org.questwright.engine.snapshot.Snapshot.Numbers;
import org.questwright.engine.snapshot.Snapshot.Ref;

/** Takes one snapshot. It works from a queue, as scripts can make chains of any length. */
final class Capture {
  private final StateTypes types;
  private final ModelKeys keys;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Object, Ref> seen = new IdentityHashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  Capture(StateTypes types, ModelKeys keys) {
    this.types = types;
    this.keys = keys;
  }

  /** Saves some objects by name. A class stands for its static fields. */
  Snapshot of(Map<String, Object> roots) {
    Fields first = new Fields("", new LinkedHashMap<>());
    entries.add(first);
    roots.forEach((name, root) -> first.values().put(name, value(root)));
    while (!work.isEmpty()) {
      work.remove().run();
    }
    return new Snapshot(entries);
  }

  private @Nullable Object value(@Nullable Object live) {
    if (live == null) {
      return null;
    } else if (Scalars.covers(live.getClass())) {
      return Scalars.save(live);
    } else if (live instanceof EObject part) {
      return new ModelKey(keys.key(part));
    }
    return seen.computeIfAbsent(
        live,
        unseen -> {
          entries.add(entry(live));
          return new Ref(entries.size() - 1);
        });
  }

  private Entry entry(Object live) {
    if (live instanceof Object[] array) {
      return items(Arrays.asList(array));
    } else if (live.getClass().isArray()) {
      return new Numbers(NumberKind.copyAs(live.getClass().getComponentType(), live));
    } else if (live instanceof Collection<?> collection) {
      return items(collection);
    } else if (live instanceof Map<?, ?> map) {
      List<@Nullable Object> pairs = new ArrayList<>();
      map.forEach((key, value) -> Collections.addAll(pairs, key, value));
      return items(pairs);
    }
    Shape shape =
        live instanceof Class<?> script ? Shape.ofScript(script) : types.shape(live.getClass());
    Fields object =
        new Fields(live instanceof Class ? "" : Shape.nameOf(shape.type()), new LinkedHashMap<>());
    work.add(
        () ->
            shape
                .fields()
                .forEach(
                    (name, field) -> object.values().put(name, value(Shape.get(field, live)))));
    return object;
  }

  private Items items(Collection<?> live) {
    Items items = new Items(new ArrayList<>(live.size()));
    work.add(() -> live.forEach(item -> items.values().add(value(item))));
    return items;
  }
}
