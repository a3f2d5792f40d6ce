package org.questwright.engine.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.snapshot.Snapshot.Entry;
import org.questwright.engine.snapshot.Snapshot.Fields;
import org.questwright.engine.snapshot.Snapshot.Items;
import org.questwright.engine.snapshot.Snapshot.ModelKey;
import org.questwright.engine.snapshot.Snapshot.Numbers;
import org.questwright.engine.snapshot.Snapshot.Ref;
import org.questwright.script.runtime.Struct;

/**
 * Lays one snapshot over live objects. What the snapshot does not name is left as it is, and what
 * no longer exists is left out.
 */
final class Restoration {
  /** Stands for a saved value that has no meaning in this version of the game. */
  private static final Object GONE = new Object();

  private final List<Entry> entries;
  private final Snapshots context;
  private final boolean keepNewThings;
  private final @Nullable Object[] made;
  private final Deque<Runnable> work = new ArrayDeque<>();
  private final Set<List<Object>> savedThings = new HashSet<>();

  Restoration(Snapshot snapshot, Snapshots context, boolean keepNewThings) {
    this.context = context;
    this.keepNewThings = keepNewThings;
    entries = snapshot.entries();
    made = new @Nullable Object[entries.size()];
    for (Entry entry : entries) {
      savedIdentity(entry).ifPresent(savedThings::add);
    }
  }

  void onto(Map<String, Object> roots) {
    Fields first = (Fields) entries.get(0);
    roots.forEach((name, root) -> adopt(first.values().get(name), root, root.getClass()));
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  /** Lets a live object, with the parts that it owns, stand for an entry, and fills it later. */
  private void adopt(@Nullable Object saved, Object live, Type type) {
    if (!(saved instanceof Ref ref)
        || made[ref.index()] != null
        || !fits(entries.get(ref.index()), live)) {
      return;
    }
    Entry entry = entries.get(ref.index());
    made[ref.index()] = live;
    if (entry instanceof Numbers numbers) {
      NumberKind.copy(numbers.array(), live);
    } else if (entry instanceof Fields object) {
      Shape shape =
          live instanceof Class<?> script
              ? Shape.ofScript(script)
              : context.types.shape(live.getClass());
      shape
          .fields()
          .forEach(
              (name, field) -> {
                Object part = Shape.get(field, live);
                if (part != null && shape.owns(field, part)) {
                  adopt(object.values().get(name), part, field.getGenericType());
                }
              });
      work.add(() -> fill(live, shape, object));
    } else if (entry instanceof Items items) {
      for (int i = 0;
          live instanceof Object[] array && i < Math.min(array.length, items.values().size());
          i++) {
        if (array[i] != null && Shape.isScriptPart(array[i])) {
          adopt(items.values().get(i), array[i], array[i].getClass());
        }
      }
      if (live instanceof Collection<?> things) {
        adoptByKey(items, things);
      }
      work.add(() -> fill(live, type, items));
    }
  }

  /** Members that stand for the same things as saved ones stay the same objects. */
  private void adoptByKey(Items saved, Collection<?> live) {
    Map<List<Object>, Object> members = new HashMap<>();
    for (Object member : live) {
      identity(member).ifPresent(identity -> members.put(identity, requireNonNull(member)));
    }
    for (Object value : saved.values()) {
      if (!members.isEmpty() && value instanceof Ref ref) {
        savedIdentity(entries.get(ref.index()))
            .map(members::get)
            .ifPresent(member -> adopt(ref, member, member.getClass()));
      }
    }
  }

  private static boolean fits(Entry entry, Object live) {
    if (live instanceof Object[] || live instanceof Collection || live instanceof Map) {
      return entry instanceof Items;
    } else if (live.getClass().isArray()) {
      return entry instanceof Numbers;
    }
    return entry instanceof Fields object
        && (live instanceof Class
            || live instanceof Struct
            || !(live instanceof Record) && object.type().equals(Shape.nameOf(live.getClass())));
  }

  private void fill(Object live, Shape shape, Fields saved) {
    shape
        .fields()
        .forEach(
            (name, field) -> {
              Object old = Shape.get(field, live);
              Object value =
                  saved.values().containsKey(name)
                      ? resolve(saved.values().get(name), field.getGenericType())
                      : GONE;
              if (value != GONE && value != old && (value != null || !shape.owns(field, old))) {
                Shape.set(field, live, value);
              }
            });
  }

  @SuppressWarnings("unchecked") // Each element is resolved as the container's declared type.
  private void fill(Object live, Type type, Items saved) {
    List<@Nullable Object> values = saved.values();
    if (live instanceof Object[] array) {
      for (int i = 0; i < Math.min(array.length, values.size()); i++) {
        Object value = resolve(values.get(i), array.getClass().getComponentType());
        if (value != GONE && (value != null || !(array[i] instanceof Struct))) {
          Array.set(array, i, value);
        }
      }
      return;
    }
    Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
    if (live instanceof Map) {
      Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) live;
      map.clear();
      for (int i = 0; i + 1 < values.size(); i += 2) {
        Object key = resolve(values.get(i), arguments[0]);
        Object value = key == GONE ? GONE : resolve(values.get(i + 1), arguments[1]);
        if (value != GONE) {
          map.put(key, value);
        }
      }
      return;
    }
    Collection<@Nullable Object> collection = (Collection<@Nullable Object>) live;
    List<@Nullable Object> newThings = collection.stream().filter(this::isNew).toList();
    collection.clear();
    values.stream()
        .<@Nullable Object>map(value -> resolve(value, arguments[0]))
        .filter(value -> value != GONE)
        .forEach(collection::add);
    collection.addAll(newThings);
  }

  /** Tells whether something stands for a thing that the game did not have when it was saved. */
  private boolean isNew(@Nullable Object live) {
    return keepNewThings
        && identity(live).filter(identity -> !savedThings.contains(identity)).isPresent();
  }

  /** Returns the type and key of an entry that stands for a thing. */
  private Optional<List<Object>> savedIdentity(Entry entry) {
    if (!(entry instanceof Fields object)) {
      return Optional.empty();
    }
    return context
        .types
        .find(object.type(), Object.class)
        .flatMap(type -> context.types.shape(type).keyField())
        .map(field -> object.values().get(field.getName()))
        .map(key -> List.of(object.type(), requireNonNull(key)));
  }

  private Optional<List<Object>> identity(@Nullable Object live) {
    if (live == null
        || live instanceof EObject
        || live.getClass().isArray()
        || Scalars.covers(live.getClass())) {
      return Optional.empty();
    }
    return context
        .types
        .shape(live.getClass())
        .keyField()
        .map(field -> Shape.get(field, live))
        .map(key -> key instanceof EObject part ? new ModelKey(context.keys.key(part)) : key)
        .map(key -> List.of(Shape.nameOf(live.getClass()), key));
  }

  private @Nullable Object resolve(@Nullable Object saved, Type type) {
    Class<?> expected = StateTypes.raw(type);
    if (saved == null) {
      return expected.isPrimitive() ? GONE : null;
    } else if (saved instanceof ModelKey key) {
      return context
          .keys
          .find(key.path())
          .<Object>map(part -> part)
          .filter(expected::isInstance)
          .orElse(GONE);
    } else if (saved instanceof Ref ref) {
      if (made[ref.index()] == null) {
        make(ref, type, expected);
      }
      return expected.isInstance(made[ref.index()]) ? made[ref.index()] : GONE;
    }
    return Scalars.restore(saved, expected).orElse(GONE);
  }

  private void make(Ref ref, Type type, Class<?> expected) {
    Entry entry = entries.get(ref.index());
    Class<?> element = expected.getComponentType();
    if (entry instanceof Numbers numbers && element != null && element.isPrimitive()) {
      made[ref.index()] = NumberKind.copyAs(element, numbers.array());
    } else if (entry instanceof Items items
        && (element != null ? !element.isPrimitive() : type instanceof ParameterizedType)) {
      Object container =
          element != null
              ? Array.newInstance(element, items.values().size())
              : Stream.<Object>of(
                      new ArrayList<>(),
                      new LinkedHashMap<>(),
                      new LinkedHashSet<>(),
                      new ArrayDeque<>())
                  .filter(expected::isInstance)
                  .findFirst()
                  .orElseThrow();
      made[ref.index()] = container;
      fill(container, type, items);
    } else if (entry instanceof Fields object) {
      // Meanwhile, so that constructors which need each other cannot go round for ever.
      made[ref.index()] = GONE;
      Object live =
          context
              .types
              .find(object.type(), expected)
              .map(found -> obtain(context.types.shape(found), object))
              .orElse(GONE);
      made[ref.index()] = live instanceof Record ? live : null;
      if (live != GONE) {
        adopt(ref, live, type);
      }
    }
  }

  private Object obtain(Shape shape, Fields saved) {
    if (context.lasting.covers(shape.type())) {
      return shape
          .keyField()
          .map(field -> resolve(saved.values().get(field.getName()), field.getType()))
          .filter(key -> key != GONE)
          .flatMap(key -> context.lasting.find(shape.type(), requireNonNull(key)))
          .orElse(GONE);
    }
    Constructor<?> constructor = context.construction.constructor(shape);
    List<@Nullable Object> arguments = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      Object argument =
          saved.values().containsKey(parameter.getName())
              ? resolve(saved.values().get(parameter.getName()), parameter.getParameterizedType())
              : context.construction.unsaved(shape, parameter);
      if (argument == GONE) {
        return GONE;
      }
      arguments.add(argument);
    }
    try {
      return requireNonNull(constructor.newInstance(arguments.toArray()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot make " + shape.type(), e);
    }
  }
}
