package org.questwright.script.runtime.state;

/** The description of a class or enum whose values can be a part of a game's state. */
public sealed interface StateType permits ObjectType, EnumeratedType {
  /** Returns what saved games call the type. */
  String key();

  Class<?> javaType();
}
