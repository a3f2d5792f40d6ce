package org.questwright.script.runtime.state;

/**
 * A saved field of an {@link ObjectType}, or a parameter of the constructor that restores one.
 *
 * @param key what saved games call it
 */
public record StateField(String key, ValueType type, StateField.Kind kind) {
  /** Whether a field can be given another value. */
  public enum Kind {
    MUTABLE,
    FINAL,
    /** Final, and tells which of the game's things its object stands for. */
    IDENTITY
  }

  public boolean isFinal() {
    return kind != Kind.MUTABLE;
  }
}
