package org.questwright.script.runtime;

import org.eclipse.jdt.annotation.Nullable;

/** The operations of compiled scripts that can fail, apart from those on array elements. */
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

  /** Refuses null where a field or a length is used. */
  public static void notNull(@Nullable Object value) {
    if (value == null) {
      throw nullPointer();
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

  /** Divides whole numbers. The one quotient that overflows wraps around on every platform. */
  public static int divide(int dividend, int divisor) {
    if (divisor == 0) {
      throw divisionByZero();
    }
    return divisor == -1 ? -dividend : dividend / divisor;
  }

  public static float divide(float dividend, float divisor) {
    if (divisor == 0) {
      throw divisionByZero();
    }
    return dividend / divisor;
  }

  public static int remainder(int dividend, int divisor) {
    if (divisor == 0) {
      throw divisionByZero();
    }
    return dividend % divisor;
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

  static ScriptError nullPointer() {
    return new ScriptError("null pointer: the object or array that is used here is null");
  }

  private static ScriptError divisionByZero() {
    return new ScriptError("division by zero");
  }
}
