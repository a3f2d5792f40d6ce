package org.questwright.script.runtime.values;

import org.questwright.script.runtime.ScriptError;

/** Checks the arguments that scripts pass to the API, and stops the script if one is wrong. */
public final class Require {
  private Require() {}

  public static int range(String what, int value, int lowest, int highest) {
    if (value < lowest || value > highest) {
      throw new ScriptError(what + " must be from " + lowest + " to " + highest + ", not " + value);
    }
    return value;
  }

  public static int atLeast(String what, int value, int lowest) {
    if (value < lowest) {
      throw new ScriptError(what + " must be at least " + lowest + ", not " + value);
    }
    return value;
  }

  /** Checks a position in a list. */
  public static int index(String what, int value, int size) {
    if (value < 0 || value >= size) {
      throw new ScriptError(
          "there is no " + what + " " + value + (size == 0 ? "" : "; the last is " + (size - 1)));
    }
    return value;
  }

  /** Returns the constant that scripts know by a number. */
  public static <T> T choice(String what, int value, T[] choices) {
    return choices[range(what, value, 0, choices.length - 1)];
  }
}
