package org.questwright.script.runtime.state;

import org.eclipse.jdt.annotation.Nullable;

/** Reads, writes and makes the objects of a saved class. A field is given by its index. */
public interface ObjectAccess {
  @Nullable
  Object get(Object holder, int field);

  /** Sets a field, unless it is one that only a constructor can set. */
  void set(Object holder, int field, @Nullable Object value);

  /** Makes an object, from a value for each of its type's {@link ObjectType#parameters}. */
  Object create(@Nullable Object... arguments);
}
