package org.questwright.script.source;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Maps names to their symbols or macros in one file, on top of what the headers before it declared.
 */
public final class NameTable<T> {
  private final Map<String, T> inherited;
  private final Map<String, Optional<T>> own = new HashMap<>();

  public NameTable(Map<String, T> inherited) {
    this.inherited = inherited;
  }

  public Optional<T> find(String name) {
    Optional<T> changed = own.get(name);
    return changed != null ? changed : Optional.ofNullable(inherited.get(name));
  }

  public void put(String name, T value) {
    own.put(name, Optional.ofNullable(value));
  }

  public void remove(String name) {
    own.put(name, Optional.empty());
  }

  /** Returns everything in one map, so that a look-up costs the same after any number of files. */
  public Map<String, T> flattened() {
    if (own.isEmpty()) {
      return inherited;
    }
    Map<String, T> all = new HashMap<>(inherited);
    own.forEach(
        (name, value) -> value.ifPresentOrElse(it -> all.put(name, it), () -> all.remove(name)));
    return Collections.unmodifiableMap(all);
  }
}
