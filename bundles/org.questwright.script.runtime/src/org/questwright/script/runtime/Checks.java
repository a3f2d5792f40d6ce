package org.questwright.script.runtime;

import org.eclipse.jdt.annotation.Nullable;

/** The operations of compiled scripts that can fail in ways that the JVM does not see to. */
public final class Checks {
  /** The most elements that an array, and the most characters that a text, may have. */
  public static final int MAX_LENGTH = 64_000_000;

  private Checks() {}

  /** Refuses null where an object is needed. */
  public static void present(@Nullable Object value, String role) {
    if (value == null) {
      throw new ScriptError("null pointer: " + role + " is null");
    }
  }

  /** Returns the length of a new array, if it can be made. */
  public static int length(int wanted) {
    if (wanted < 0 || wanted > MAX_LENGTH) {
      throw new ScriptError(
          "an array cannot have " + wanted + " elements; the range is 0 to " + MAX_LENGTH);
    }
    return wanted;
  }

  public static float divide(float dividend, float divisor) {
    if (divisor == 0) {
      throw new ScriptError("division by zero");
    }
    return dividend / divisor;
  }

  /** Compares two texts, neither of which may be null. */
  public static boolean sameText(@Nullable String left, @Nullable String right) {
    if (left == null || right == null) {
      throw new ScriptError(
          "null pointer: a String that is null cannot be compared with a text;"
              + " test it with == null or String.IsNullOrEmpty first");
    }
    return left.equals(right);
  }

  /** Stops the script, at the use of something that is declared but does not exist. */
  public static void fail(String reason) {
    throw new ScriptError(reason);
  }
}
