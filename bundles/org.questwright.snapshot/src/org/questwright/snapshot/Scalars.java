package org.questwright.snapshot;

import org.eclipse.jdt.annotation.Nullable;

/** Converts numbers and truth values between their Java types and the types that are saved. */
final class Scalars {
  private Scalars() {}

  /** Tells whether a value has no identity: it is a number, truth value, text or enum constant. */
  static boolean isScalar(Object value) {
    return value instanceof Number
        || value instanceof Boolean
        || value instanceof String
        || value instanceof Character
        || value instanceof Enum;
  }

  /**
   * Returns a number of a type narrower than {@code int} as an {@code int}, and others as they are.
   */
  static Object widened(Object value) {
    if (value instanceof Character character) {
      return Integer.valueOf(character);
    } else if (value instanceof Short || value instanceof Byte) {
      return ((Number) value).intValue();
    }
    return value;
  }

  /**
   * Returns a saved value as a type that an update may have changed, or null if it makes no sense
   * as that.
   */
  static @Nullable Object convert(Object saved, Class<?> boxed) {
    if (boxed.isInstance(saved)) {
      return saved;
    } else if (saved instanceof Boolean truth) {
      return convertNumber(truth ? 1 : 0, boxed);
    }
    return saved instanceof Number number ? convertNumber(number, boxed) : null;
  }

  private static @Nullable Object convertNumber(Number number, Class<?> boxed) {
    if (boxed == Integer.class) {
      return number.intValue();
    } else if (boxed == Character.class) {
      return (char) number.intValue();
    } else if (boxed == Short.class) {
      return number.shortValue();
    } else if (boxed == Float.class) {
      return number.floatValue();
    } else if (boxed == Boolean.class) {
      return number.intValue() != 0;
    } else if (boxed == Byte.class) {
      return number.byteValue();
    } else if (boxed == Long.class) {
      return number.longValue();
    }
    return boxed == Double.class ? Double.valueOf(number.doubleValue()) : null;
  }
}
