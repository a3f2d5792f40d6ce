package org.questwright.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.snapshot.Snapshot.Constant;
import org.questwright.snapshot.Snapshot.Entry;
import org.questwright.snapshot.Snapshot.Fields;
import org.questwright.snapshot.Snapshot.Items;
import org.questwright.snapshot.Snapshot.ModelKey;
import org.questwright.snapshot.Snapshot.Numbers;
import org.questwright.snapshot.Snapshot.Ref;

/** Copies live objects into one snapshot. It does not recurse, as scripts can make long chains. */
final class Capture {
  private final StateTypes types;
  private final ModelKeys keys;
  private final Map<Object, Ref> seen = new IdentityHashMap<>();

  /** The objects that have been given the indices from 1 on. */
  private final List<Object> found = new ArrayList<>();

  Capture(StateTypes types, ModelKeys keys) {
    this.types = types;
    this.keys = keys;
  }

  /** Saves some objects by name, with all that they lead to. */
  Snapshot of(Map<String, Object> roots) {
    List<Entry> entries = new ArrayList<>();
    entries.add(new Fields("", List.copyOf(roots.keySet()), values(roots.values())));
    for (int i = 0; i < found.size(); i++) {
      entries.add(entry(found.get(i)));
    }
    return new Snapshot(entries);
  }

  private Entry entry(Object live) {
    if (live instanceof Object[] array) {
      return new Items(values(Arrays.asList(array)));
    } else if (ArrayKind.isPrimitiveArray(live)) {
      return new Numbers(ArrayKind.copyOf(live));
    } else if (live instanceof Collection<?> collection) {
      return new Items(values(collection));
    } else if (live instanceof Map<?, ?> map) {
      List<@Nullable Object> pairs = new ArrayList<>();
      map.forEach((key, value) -> Collections.addAll(pairs, value(key), value(value)));
      return new Items(pairs);
    }
    ObjectType type = types.of(live);
    int count = type.fields().size();
    List<@Nullable Object> values = new ArrayList<>(count);
    for (int field = 0; field < count; field++) {
      values.add(value(type.get(live, field)));
    }
    return new Fields(type.key(), type.fieldKeys(), values);
  }

  private List<@Nullable Object> values(Collection<?> live) {
    List<@Nullable Object> values = new ArrayList<>(live.size());
    for (Object item : live) {
      values.add(value(item));
    }
    return values;
  }

  private @Nullable Object value(@Nullable Object live) {
    if (live == null) {
      return null;
    } else if (live instanceof Enum<?> constant) {
      return new Constant(types.keyOf(constant));
    } else if (Scalars.isScalar(live)) {
      return Scalars.widened(live);
    } else if (live instanceof EObject part) {
      return new ModelKey(keys.key(part));
    }
    return refTo(requireNonNull(live));
  }

  private Ref refTo(Object live) {
    Ref ref = seen.get(live);
    if (ref == null) {
      found.add(live);
      ref = new Ref(found.size());
      seen.put(live, ref);
    }
    return ref;
  }
}
