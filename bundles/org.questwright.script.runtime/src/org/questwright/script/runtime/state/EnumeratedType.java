package org.questwright.script.runtime.state;

import java.util.List;
import java.util.Optional;

/**
 * The description of an enum in a game's state.
 *
 * @param keys what saved games call the constants, by their ordinals
 */
public record EnumeratedType(
    String key, Class<?> javaType, List<Enum<?>> constants, List<String> keys)
    implements StateType {
  public EnumeratedType {
    if (constants.size() != keys.size()) {
      throw new IllegalArgumentException("each constant of " + key + " needs one key");
    }
  }

  public String keyOf(Enum<?> constant) {
    return keys.get(constant.ordinal());
  }

  /** Returns the constant that has a key, unless it no longer exists. */
  public Optional<Enum<?>> find(String constantKey) {
    int ordinal = keys.indexOf(constantKey);
    return ordinal < 0 ? Optional.empty() : Optional.of(constants.get(ordinal));
  }
}
