package org.questwright.snapshot;

import static java.util.Objects.requireNonNull;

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
import org.questwright.script.runtime.state.ObjectType;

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
   * @param kept tells which fields never change, by keys such as {@code CharacterState.x}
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
    } else if (ArrayKind.isPrimitiveArray(live)) {
      applyToElements(before, after, live);
    } else if (!(live instanceof Object[]
        || live instanceof Map
        || live instanceof Collection
        || live instanceof Record)) {
      ObjectType type = fresh.types.of(live);
      for (int field = 0; field < type.fields().size(); field++) {
        if (!kept.test(type.key() + "." + type.fieldKeys().get(field))) {
          applyToField(type, field, before, after, live);
        }
      }
    }
  }

  /** Returns what a part of the new version's model was in the old one. */
  public Optional<EObject> earlier(EObject part) {
    return old.keys.find(fresh.keys.key(part));
  }

  private void applyToField(ObjectType type, int field, Object before, Object after, Object live) {
    Object was = type.get(before, field);
    Object is = type.get(after, field);
    Object now = type.get(live, field);
    if (isValue(was) && isValue(is)) {
      if (!Objects.equals(plain(was, old), plain(is, fresh))
          && !type.fields().get(field).isFinal()) {
        type.set(live, field, is);
      }
    } else if (was != null && is != null && now != null && fresh.types.identityOf(now) == null) {
      apply(was, is, now);
    }
  }

  private static void applyToElements(Object before, Object after, Object live) {
    ArrayKind kind = ArrayKind.of(live);
    int length =
        Math.min(
            ArrayKind.lengthOf(live),
            Math.min(ArrayKind.lengthOf(before), ArrayKind.lengthOf(after)));
    for (int i = 0; i < length; i++) {
      if (!kind.get(before, i).equals(kind.get(after, i))) {
        kind.set(live, i, kind.get(after, i));
      }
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
        Object identity = version.types.identityOf(member);
        found.put(
            identity == null ? Integer.valueOf(found.size()) : plain(identity, version), member);
      }
    }
    return found;
  }

  private static boolean isValue(@Nullable Object value) {
    return value == null || value instanceof EObject || Scalars.isScalar(value);
  }

  /** Returns a value in a form that is equal in both versions. */
  private static Object plain(@Nullable Object value, Snapshots version) {
    return value instanceof EObject part
        ? new Snapshot.ModelKey(version.keys.key(part))
        : value == null ? List.of() : value;
  }
}
