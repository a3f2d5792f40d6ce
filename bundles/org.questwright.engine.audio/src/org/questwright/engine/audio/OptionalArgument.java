package org.questwright.engine.audio;

/** The mark of an optional argument that a script has left out. */
public final class OptionalArgument {
  /** What scripts pass for an optional argument that they leave out. */
  public static final int NO_VALUE = 31998;

  public static final String NO_VALUE_TEXT = "" + NO_VALUE;

  private OptionalArgument() {}
}
