package org.questwright.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.snapshot.Snapshot.Entry;
import org.questwright.snapshot.Snapshot.Fields;
import org.questwright.snapshot.Snapshot.Items;
import org.questwright.snapshot.Snapshot.ModelKey;
import org.questwright.snapshot.Snapshot.Ref;

/**
 * Tells which saved objects and live ones stand for the same of the game's things, such as one
 * character, although an update may have added, removed or reordered things.
 */
final class Identities {
  /** A type's key, with the saved value of its identity field. */
  private record Identity(String type, Object value) {}

  private final List<Entry> entries;
  private final StateTypes types;
  private final ModelKeys keys;
  private @Nullable Set<Identity> saved;

  Identities(List<Entry> entries, StateTypes types, ModelKeys keys) {
    this.entries = entries;
    this.types = types;
    this.keys = keys;
  }

  /** Reports each saved member of a collection with the live member that stands for its thing. */
  void pair(Items savedMembers, Collection<?> liveMembers, BiConsumer<Ref, Object> pairs) {
    Map<Identity, Object> members = new HashMap<>();
    for (Object member : liveMembers) {
      if (member != null) {
        ofLive(member).ifPresent(identity -> members.put(identity, member));
      }
    }
    for (Object value : savedMembers.values()) {
      if (!members.isEmpty() && value instanceof Ref ref) {
        ofSaved(entries.get(ref.index()))
            .map(members::get)
            .ifPresent(member -> pairs.accept(ref, member));
      }
    }
  }

  /** Returns the members that stand for things which the game did not have when it was saved. */
  List<Object> unsaved(Collection<?> liveMembers) {
    List<Object> unsaved = new ArrayList<>();
    for (Object member : liveMembers) {
      if (member != null
          && ofLive(member).filter(identity -> !allSaved().contains(identity)).isPresent()) {
        unsaved.add(member);
      }
    }
    return unsaved;
  }

  private Set<Identity> allSaved() {
    Set<Identity> all = saved;
    if (all == null) {
      all = new HashSet<>();
      for (Entry entry : entries) {
        ofSaved(entry).ifPresent(all::add);
      }
      saved = all;
    }
    return all;
  }

  private Optional<Identity> ofSaved(Entry entry) {
    if (!(entry instanceof Fields object)) {
      return Optional.empty();
    }
    return types
        .find(object.type(), Object.class)
        .filter(type -> type.identityField() >= 0)
        .map(type -> object.get(type.fieldKeys().get(type.identityField())))
        .map(value -> new Identity(object.type(), requireNonNull(value)));
  }

  private Optional<Identity> ofLive(Object live) {
    Object value = types.identityOf(live);
    if (value == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Identity(
            types.of(live).key(),
            value instanceof EObject part ? new ModelKey(keys.key(part)) : value));
  }
}
