package org.questwright.snapshot;

import java.util.Optional;

/** The objects that stay the same for a whole run, because scripts and services hold on to them. */
public interface PersistentObjects {
  boolean covers(Class<?> type);

  /** Returns the thing of a type that has this definition or number, if the game has one. */
  Optional<Object> find(Class<?> type, Object key);
}
