package org.questwright.script.runtime;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
   * Returns an object as a class. The kinds of text stand for each other, and an array of numbers
   * is copied to one of another type byte by byte.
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
    Object part = value instanceof Struct struct ? struct.enginePart() : null;
    if (wanted.isInstance(part)) {
      return part;
    }
    throw new ScriptError("this is used as " + title + ", but it was made as another type");
  }

  /** Returns how many bytes AGS gives to each element of an array of numbers, or else 0. */
  private static int width(Class<?> array) {
    return array == char[].class
        ? 1
        : array == short[].class ? 2 : array == int[].class || array == float[].class ? 4 : 0;
  }

  private static Object repacked(Object array, Class<?> wanted) {
    ByteBuffer bytes = bytesOf(array);
    int length = Checks.length(bytes.capacity() / width(wanted));
    if (wanted == char[].class) {
      char[] copy = new char[length];
      for (int at = 0; at < length; at++) {
        copy[at] = (char) (bytes.get(at) & 0xFF);
      }
      return copy;
    } else if (wanted == short[].class) {
      short[] copy = new short[length];
      bytes.asShortBuffer().get(copy);
      return copy;
    } else if (wanted == float[].class) {
      float[] copy = new float[length];
      bytes.asFloatBuffer().get(copy);
      return copy;
    }
    int[] copy = new int[length];
    bytes.asIntBuffer().get(copy);
    return copy;
  }

  private static ByteBuffer bytesOf(Object array) {
    if (array instanceof char[] characters) {
      ByteBuffer bytes = allocate(characters.length);
      for (int at = 0; at < characters.length; at++) {
        bytes.put(at, (byte) characters[at]);
      }
      return bytes;
    } else if (array instanceof short[] shorts) {
      ByteBuffer bytes = allocate(shorts.length * Short.BYTES);
      bytes.asShortBuffer().put(shorts);
      return bytes;
    } else if (array instanceof float[] floats) {
      ByteBuffer bytes = allocate(floats.length * Float.BYTES);
      bytes.asFloatBuffer().put(floats);
      return bytes;
    }
    int[] numbers = (int[]) array;
    ByteBuffer bytes = allocate(numbers.length * Integer.BYTES);
    bytes.asIntBuffer().put(numbers);
    return bytes;
  }

  private static ByteBuffer allocate(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
