package org.questwright.engine.audio;

/** The mark of an optional argument that a script has left out. */
final class Arguments {
  /** What scripts pass for an optional argument that they leave out. */
  static final int NO_VALUE = 31998;

  static final String NO_VALUE_TEXT = "" + NO_VALUE;

  private Arguments() {}
}
