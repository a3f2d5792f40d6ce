package org.questwright.engine.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Brings an author's edits into a running game's state. Where two versions of a game start with
 * different values, the live state takes the new one; everything else stays as play has left it.
 */
public final class ReloadPatch {
  private final Snapshots old;
  private final Snapshots fresh;
  private final Predicate<String> kept;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Prepares for the state of two versions.
   *
   * @param kept tells which fields never change, by names such as {@code CharacterState.x}
   */
  public ReloadPatch(Snapshots old, Snapshots fresh, Predicate<String> kept) {
    this.old = old;
    this.fresh = fresh;
    this.kept = kept;
  }

  /** Changes a live object, given how it started in the old version and starts in the new. */
  public void apply(Object before, Object after, Object live) {
    if (before == after
        || before.getClass() != live.getClass()
        || after.getClass() != live.getClass()
        || !seen.add(live)) {
      return;
    }
    if (live instanceof List<?> list) {
      applyToMembers((List<?>) before, (List<?>) after, list);
    } else if (live.getClass().isArray()) {
      int length =
          Math.min(
              Array.getLength(live), Math.min(Array.getLength(before), Array.getLength(after)));
      for (int i = 0; i < length && !(live instanceof Object[]); i++) {
        if (!Array.get(before, i).equals(Array.get(after, i))) {
          Array.set(live, i, Array.get(after, i));
        }
      }
    } else if (!(live instanceof Map || live instanceof Collection || live instanceof Record)) {
      fresh
          .types
          .shape(live.getClass())
          .fields()
          .values()
          .forEach(field -> applyTo(field, before, after, live));
    }
  }

  /** Returns what a part of the new version's model was in the old one. */
  public Optional<EObject> earlier(EObject part) {
    return old.keys.find(fresh.keys.key(part));
  }

  private void applyTo(Field field, Object before, Object after, Object live) {
    Object was = Shape.get(field, before);
    Object is = Shape.get(field, after);
    Object now = Shape.get(field, live);
    if (kept.test(Shape.nameOf(live.getClass()) + "." + field.getName())) {
      return;
    }
    if (isValue(was) && isValue(is)) {
      if (!Objects.equals(plain(was, old), plain(is, fresh))
          && !Modifier.isFinal(field.getModifiers())) {
        Shape.set(field, live, is);
      }
    } else if (was != null && is != null && now != null && identity(now, fresh).isEmpty()) {
      apply(was, is, now);
    }
  }

  /** Pairs members by the things that they stand for, or else by their positions. */
  private void applyToMembers(List<?> before, List<?> after, List<?> live) {
    Map<Object, Object> were = byIdentity(before, old);
    Map<Object, Object> are = byIdentity(after, fresh);
    byIdentity(live, fresh)
        .forEach(
            (identity, member) -> {
              if (were.containsKey(identity) && are.containsKey(identity)) {
                apply(
                    requireNonNull(were.get(identity)), requireNonNull(are.get(identity)), member);
              }
            });
  }

  private static Map<Object, Object> byIdentity(List<?> members, Snapshots version) {
    Map<Object, Object> found = new HashMap<>();
    for (Object member : members) {
      if (member != null && !isValue(member)) {
        found.put(identity(member, version).orElse(found.size()), member);
      }
    }
    return found;
  }

  private static Optional<Object> identity(Object state, Snapshots version) {
    if (isValue(state)
        || state instanceof Collection
        || state instanceof Map
        || state.getClass().isArray()) {
      return Optional.empty();
    }
    return version
        .types
        .shape(state.getClass())
        .keyField()
        .map(field -> plain(Shape.get(field, state), version));
  }

  private static boolean isValue(@Nullable Object value) {
    return value == null || value instanceof EObject || Scalars.covers(value.getClass());
  }

  private static Object plain(@Nullable Object value, Snapshots version) {
    return value instanceof EObject part
        ? new Snapshot.ModelKey(version.keys.key(part))
        : value == null ? List.of() : value;
  }
}
