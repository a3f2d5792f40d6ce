package org.questwright.engine.snapshot;

import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.engine.snapshot.Snapshot.Constant;

/** Converts the values that have no identity: numbers, truth values, texts and enum constants. */
final class Scalars {
  private Scalars() {}

  static boolean covers(Class<?> type) {
    return type.isPrimitive()
        || type == String.class
        || type == Boolean.class
        || type == Character.class
        || Number.class.isAssignableFrom(type)
        || Enum.class.isAssignableFrom(type);
  }

  static Object save(Object value) {
    if (value instanceof Character character) {
      return Integer.valueOf(character);
    } else if (value instanceof Short || value instanceof Byte) {
      return ((Number) value).intValue();
    }
    return value instanceof Enum<?> constant ? new Constant(constant.name()) : value;
  }

  /**
   * Returns a saved value as a type, which an update may have changed, if it makes sense as that.
   */
  static Optional<Object> restore(Object saved, Class<?> type) {
    if (type == int.class
        ? saved instanceof Integer
        : type == boolean.class && saved instanceof Boolean) {
      return Optional.of(saved);
    }
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    if (saved instanceof Constant constant) {
      return !type.isEnum()
          ? Optional.empty()
          : Arrays.<Object>stream(type.getEnumConstants())
              .filter(each -> save(each).equals(constant))
              .findFirst();
    } else if (boxed.isInstance(saved)) {
      return Optional.of(saved);
    } else if (saved instanceof Boolean truth) {
      return convert(truth ? 1 : 0, boxed);
    }
    return saved instanceof Number number ? convert(number, boxed) : Optional.empty();
  }

  private static Optional<Object> convert(Number number, Class<?> boxed) {
    return Stream.<Object>of(
            number.intValue(),
            number.floatValue(),
            number.intValue() != 0,
            (char) number.intValue(),
            number.shortValue(),
            number.byteValue(),
            number.longValue(),
            number.doubleValue())
        .filter(boxed::isInstance)
        .findFirst();
  }
}
