package org.questwright.engine.audio;

import org.questwright.engine.script.ScriptError;

/** Checks the numbers that scripts pass. */
final class Arguments {
  /** What scripts pass for an optional argument that they leave out. */
  static final int NO_VALUE = 31998;

  static final String NO_VALUE_TEXT = "" + NO_VALUE;

  private Arguments() {}

  static int within(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw new ScriptError(what + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
