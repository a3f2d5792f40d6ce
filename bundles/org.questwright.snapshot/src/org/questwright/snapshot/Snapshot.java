package org.questwright.snapshot;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A game's state as a flat table of plain values, which go by keys. Entry 0 names the roots.
 *
 * <p>A value is null, a {@code Boolean}, {@code Integer}, {@code Long}, {@code Float}, {@code
 * Double} or {@code String}, or a {@link Ref}, {@link ModelKey} or {@link Constant}.
 */
public record Snapshot(List<Entry> entries) {
  /** Something with an identity, which several values may refer to. */
  sealed interface Entry {}

  /**
   * An object, with a value for each key.
   *
   * @param type its type's key, which is empty for the roots and for a script's variables
   */
  record Fields(String type, List<String> keys, List<@Nullable Object> values) implements Entry {
    /** Returns a field's value, which is null if there is no such field. */
    @Nullable
    Object get(String key) {
      int index = keys.indexOf(key);
      return index < 0 ? null : values.get(index);
    }

    /** Returns a field's index or -1, and is quick if the field is where it is expected. */
    int indexOf(String key, int expected) {
      return expected < keys.size() && keys.get(expected).equals(key)
          ? expected
          : keys.indexOf(key);
    }
  }

  /** A collection or an array of objects, or a map's keys and values in turn. */
  record Items(List<@Nullable Object> values) implements Entry {}

  /** An array of a primitive type, which nothing else refers to. */
  record Numbers(Object array) implements Entry {}

  /** The entry at an index. */
  record Ref(int index) {}

  /** A part of the game's model; see {@link ModelKeys}. */
  record ModelKey(String path) {}

  /** A constant of an enum, by its key. */
  record Constant(String key) {}

  /** Tells whether a field of a root holds something. */
  public boolean has(String root, String field) {
    return entries.get(0) instanceof Fields roots
        && roots.get(root) instanceof Ref ref
        && entries.get(ref.index()) instanceof Fields object
        && object.get(field) != null;
  }
}
