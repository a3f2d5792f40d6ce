package org.questwright.script.runtime;

import java.lang.reflect.Array;
import org.eclipse.jdt.annotation.Nullable;

/** Takes objects as other types than their own, where AGS lets a script do so unchecked. */
public final class Casts {
  /** The field in which a struct that extends an engine type holds its object of that type. */
  public static final String ENGINE_PART = "$engine";

  private Casts() {}

  /** Returns the 32 bits that AGS has for a value. A pointer has no address here, so it is 1. */
  public static int bits(@Nullable Object value) {
    if (value instanceof Integer whole) {
      return whole;
    } else if (value instanceof Float fraction) {
      return Float.floatToIntBits(fraction);
    }
    return value == null || Boolean.FALSE.equals(value) ? 0 : 1;
  }

  /**
   * Returns an object as a class. The kinds of text stand for each other, and an array of whole
   * numbers is copied to one of another width byte by byte.
   *
   * @param title what scripts call the class
   */
  public static @Nullable Object as(@Nullable Object value, Class<?> wanted, String title) {
    if (value == null || wanted.isInstance(value)) {
      return value;
    }
    Object text = value instanceof char[] characters ? TextBuffer.over(characters) : value;
    if (text instanceof TextBuffer buffer && wanted == char[].class) {
      return buffer.characters();
    } else if (text instanceof TextBuffer buffer
        && (wanted == String.class || wanted == TextBuffer.class)) {
      return wanted == String.class ? buffer.get() : buffer;
    } else if (value instanceof String string && wanted == TextBuffer.class) {
      return TextBuffer.of(string);
    } else if (width(value.getClass()) > 0 && width(wanted) > 0) {
      return repacked(value, wanted);
    }
    Object part = value instanceof Struct struct ? enginePart(struct) : null;
    if (wanted.isInstance(part)) {
      return part;
    }
    throw new ScriptError("this is used as " + title + ", but it was made as another type");
  }

  private static @Nullable Object enginePart(Struct struct) {
    try {
      return struct.getClass().getField(ENGINE_PART).get(struct);
    } catch (ReflectiveOperationException extendsNoEngineType) {
      return null;
    }
  }

  /** Returns how many bytes AGS gives to each element of an array of whole numbers, or else 0. */
  private static int width(Class<?> array) {
    return array == char[].class ? 1 : array == short[].class ? 2 : array == int[].class ? 4 : 0;
  }

  private static Object repacked(Object array, Class<?> wanted) {
    int from = width(array.getClass());
    int to = width(wanted);
    int[] numbers = new int[Checks.length(Array.getLength(array) * from / to)];
    for (int at = 0; at < numbers.length * to; at++) {
      int octet = Array.getInt(array, at / from) >> at % from * Byte.SIZE & 0xFF;
      numbers[at / to] |= octet << at % to * Byte.SIZE;
    }
    Object copy = Array.newInstance(wanted.getComponentType(), numbers.length);
    for (int at = 0; at < numbers.length; at++) {
      if (copy instanceof char[] characters) {
        characters[at] = (char) numbers[at];
      } else if (copy instanceof short[] shorts) {
        shorts[at] = (short) numbers[at];
      } else {
        Array.setInt(copy, at, numbers[at]);
      }
    }
    return copy;
  }
}
