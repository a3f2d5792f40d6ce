package org.questwright.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.Struct;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.ScriptVariables;
import org.questwright.script.runtime.state.StateField;
import org.questwright.script.runtime.state.ValueType;
import org.questwright.snapshot.Snapshot.Constant;
import org.questwright.snapshot.Snapshot.Entry;
import org.questwright.snapshot.Snapshot.Fields;
import org.questwright.snapshot.Snapshot.Items;
import org.questwright.snapshot.Snapshot.ModelKey;
import org.questwright.snapshot.Snapshot.Numbers;
import org.questwright.snapshot.Snapshot.Ref;

/**
 * Lays one snapshot over live objects. What the snapshot does not name is left as it is, and what
 * no longer exists is left out.
 */
final class Restoration {
  /** Stands for a saved value that has no meaning in this version of the game. */
  private static final Object GONE = new Object();

  /** The declared type of a root, or of a member that is paired by its identity. */
  private static final ValueType ANY = ValueType.of(Object.class);

  private final List<Entry> entries;
  private final Snapshots context;
  private final StateTypes types;
  private final Identities identities;
  private final boolean keepNewThings;

  /** The live object for each entry that has one so far. */
  private final @Nullable Object[] made;

  private final Deque<Runnable> work = new ArrayDeque<>();

  Restoration(Snapshot snapshot, Snapshots context, boolean keepNewThings) {
    this.context = context;
    this.keepNewThings = keepNewThings;
    types = context.types;
    entries = snapshot.entries();
    identities = new Identities(entries, types, context.keys);
    made = new @Nullable Object[entries.size()];
  }

  void onto(Map<String, Object> roots) {
    Fields first = (Fields) entries.get(0);
    roots.forEach((name, root) -> adopt(first.get(name), root, ANY));
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  /** Lets a live object, with the parts that it owns, stand for an entry, and fills it later. */
  private void adopt(@Nullable Object saved, Object live, ValueType declared) {
    if (!(saved instanceof Ref ref)
        || made[ref.index()] != null
        || !fits(entries.get(ref.index()), live)) {
      return;
    }
    Entry entry = entries.get(ref.index());
    made[ref.index()] = live;
    if (entry instanceof Numbers numbers) {
      ArrayKind.copy(numbers.array(), live);
    } else if (entry instanceof Fields object) {
      ObjectType type = types.of(live);
      int[] places = placesOf(type, object);
      for (int index = 0; index < places.length; index++) {
        StateField field = type.fields().get(index);
        if (places[index] >= 0 && object.values().get(places[index]) instanceof Ref savedPart) {
          Object part = type.get(live, index);
          if (part != null && owns(live, field, part)) {
            adopt(savedPart, part, field.type());
          }
        }
      }
      work.add(() -> fill(live, type, object, places));
    } else if (entry instanceof Items items) {
      if (live instanceof Object[] array) {
        for (int i = 0; i < Math.min(array.length, items.values().size()); i++) {
          if (array[i] != null && isScriptPart(array[i])) {
            adopt(items.values().get(i), array[i], elementOf(array, declared));
          }
        }
      } else if (live instanceof Collection<?> members) {
        identities.pair(items, members, (member, liveMember) -> adopt(member, liveMember, ANY));
      }
      work.add(() -> fill(live, declared, items));
    }
  }

  private boolean fits(Entry entry, Object live) {
    if (live instanceof Object[] || live instanceof Collection || live instanceof Map) {
      return entry instanceof Items;
    } else if (ArrayKind.isPrimitiveArray(live)) {
      return entry instanceof Numbers;
    } else if (live instanceof EObject || Scalars.isScalar(live)) {
      return false;
    }
    return entry instanceof Fields object
        && (isScripted(live)
            || !(live instanceof Record) && object.type().equals(types.of(live).key()));
  }

  /** Returns where a saved object has each of a type's fields, with -1 for those that it lacks. */
  private static int[] placesOf(ObjectType type, Fields saved) {
    int[] places = new int[type.fields().size()];
    int next = 0;
    for (int index = 0; index < places.length; index++) {
      places[index] = saved.indexOf(type.fieldKeys().get(index), next);
      next = places[index] < 0 ? next : places[index] + 1;
    }
    return places;
  }

  /**
   * Tells whether a field's value is a part of its holder, and so is filled instead of replaced. A
   * script's fixed arrays and plain structs are all that it has at the start.
   */
  private static boolean owns(Object holder, StateField field, @Nullable Object value) {
    return value != null && (isScripted(holder) ? isScriptPart(value) : field.isFinal());
  }

  private static boolean isScripted(Object holder) {
    return holder instanceof Struct || holder instanceof ScriptVariables;
  }

  private static boolean isScriptPart(Object value) {
    return value.getClass().isArray() || value instanceof Struct || value instanceof TextBuffer;
  }

  /** A plug-in may keep an array in a field that is not declared as one. */
  private static ValueType elementOf(Object[] array, ValueType declared) {
    return declared.isArray() && declared.javaType() == array.getClass()
        ? declared.element()
        : ValueType.of(requireNonNull(array.getClass().getComponentType()));
  }

  private void fill(Object live, ObjectType type, Fields saved, int[] places) {
    for (int index = 0; index < places.length; index++) {
      StateField field = type.fields().get(index);
      Object value =
          places[index] < 0 ? GONE : resolve(saved.values().get(places[index]), field.type());
      if (value != GONE && (value != null || !owns(live, field, type.get(live, index)))) {
        type.set(live, index, value);
      }
    }
  }

  @SuppressWarnings("unchecked") // Each element is resolved as the container's declared type.
  private void fill(Object live, ValueType declared, Items saved) {
    List<@Nullable Object> values = saved.values();
    if (live instanceof Object[] array) {
      ValueType element = elementOf(array, declared);
      for (int i = 0; i < Math.min(array.length, values.size()); i++) {
        Object value = resolve(values.get(i), element);
        if (value != GONE && (value != null || !(array[i] instanceof Struct))) {
          ((@Nullable Object[]) array)[i] = value;
        }
      }
    } else if (live instanceof Map) {
      Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) live;
      map.clear();
      for (int i = 0; i + 1 < values.size(); i += 2) {
        Object key = resolve(values.get(i), declared.arguments().get(0));
        Object value = key == GONE ? GONE : resolve(values.get(i + 1), declared.arguments().get(1));
        if (value != GONE) {
          map.put(key, value);
        }
      }
    } else {
      Collection<@Nullable Object> collection = (Collection<@Nullable Object>) live;
      List<Object> newThings = keepNewThings ? identities.unsaved(collection) : List.of();
      collection.clear();
      for (Object item : values) {
        Object value = resolve(item, declared.element());
        if (value != GONE) {
          collection.add(value);
        }
      }
      collection.addAll(newThings);
    }
  }

  /** Returns the live value for a saved one, or {@link #GONE}. */
  private @Nullable Object resolve(@Nullable Object saved, ValueType expected) {
    Object value;
    if (saved == null) {
      return expected.isPrimitive() ? GONE : null;
    } else if (saved instanceof Ref ref) {
      if (made[ref.index()] == null) {
        make(ref, expected);
      }
      value = made[ref.index()];
    } else if (saved instanceof ModelKey key) {
      value = context.keys.find(key.path()).<Object>map(part -> part).orElse(GONE);
    } else if (saved instanceof Constant constant) {
      value =
          types
              .constant(constant.key(), expected.javaType())
              .<Object>map(found -> found)
              .orElse(GONE);
    } else {
      value = Scalars.convert(saved, expected.boxedType());
    }
    return expected.accepts(value) ? value : GONE;
  }

  private void make(Ref ref, ValueType expected) {
    Entry entry = entries.get(ref.index());
    boolean ofNumbers = expected.isArray() && expected.element().isPrimitive();
    if (entry instanceof Numbers numbers && ofNumbers) {
      Object array = expected.newArray(ArrayKind.lengthOf(numbers.array()));
      ArrayKind.copy(numbers.array(), array);
      made[ref.index()] = array;
    } else if (entry instanceof Items items && !ofNumbers && !expected.arguments().isEmpty()) {
      Object container =
          expected.isArray() ? expected.newArray(items.values().size()) : newContainer(expected);
      made[ref.index()] = container;
      fill(container, expected, items);
    } else if (entry instanceof Fields object) {
      // Meanwhile, so that constructors which need each other cannot go round for ever.
      made[ref.index()] = GONE;
      Object live =
          types
              .find(object.type(), expected.javaType())
              .map(type -> obtain(type, object))
              .orElse(GONE);
      made[ref.index()] = live instanceof Record ? live : null;
      if (live != GONE) {
        adopt(ref, live, expected);
      }
    }
  }

  private static Object newContainer(ValueType expected) {
    return Stream.<Object>of(
            new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashSet<>(), new ArrayDeque<>())
        .filter(expected::accepts)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Finds the game's own object for a saved one, or else makes one with its constructor, so that
   * the fields which the save lacks get their defaults.
   */
  private Object obtain(ObjectType type, Fields saved) {
    if (type.identityField() >= 0 && context.persistent.covers(type.javaType())) {
      StateField identity = type.fields().get(type.identityField());
      Object key = resolve(saved.get(identity.key()), identity.type());
      return key == GONE
          ? GONE
          : context.persistent.find(type.javaType(), requireNonNull(key)).orElse(GONE);
    } else if (type.parameters().isEmpty()) {
      return GONE;
    }
    List<StateField> parameters = type.parameters().get();
    @Nullable Object[] arguments = new @Nullable Object[parameters.size()];
    for (int i = 0; i < arguments.length; i++) {
      StateField parameter = parameters.get(i);
      if (saved.keys().contains(parameter.key())) {
        arguments[i] = resolve(saved.get(parameter.key()), parameter.type());
      } else if (type.fieldKeys().contains(parameter.key())) {
        arguments[i] = emptyValue(parameter.type());
      } else {
        arguments[i] = context.service(parameter.type());
      }
      if (arguments[i] == GONE) {
        return GONE;
      }
    }
    return type.create(arguments);
  }

  /** Returns what a constructor gets for a field that is newer than the save. */
  private static @Nullable Object emptyValue(ValueType type) {
    if (type.isArray()) {
      return type.newArray(0);
    } else if (type.isPrimitive()) {
      return Scalars.convert(0, type.boxedType());
    }
    return type.javaType() == String.class ? "" : null;
  }
}
