package org.questwright.engine.snapshot;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A graph of objects as a flat table. Entry 0 names the roots.
 *
 * <p>A value is null, a {@code Boolean}, {@code Integer}, {@code Long}, {@code Float}, {@code
 * Double} or {@code String}, or one of the records here.
 */
public record Snapshot(List<Entry> entries) {
  /** Something with an identity, which several values may refer to. */
  sealed interface Entry {}

  /** An object. */
  record Fields(String type, Map<String, @Nullable Object> values) implements Entry {}

  /** A collection or an array of objects, or a map's keys and values in turn. */
  record Items(List<@Nullable Object> values) implements Entry {}

  /** An array of a primitive type, which nothing else refers to. */
  record Numbers(Object array) implements Entry {}

  /** The entry at an index. */
  record Ref(int index) {}

  /** A part of the game's model; see {@link ModelKeys}. */
  record ModelKey(String path) {}

  /** A constant of an enum. */
  record Constant(String name) {}

  /** Tells whether a field of a root holds something. */
  public boolean has(String root, String field) {
    return entries.get(0) instanceof Fields roots
        && roots.values().get(root) instanceof Ref ref
        && entries.get(ref.index()) instanceof Fields object
        && object.values().get(field) != null;
  }
}
