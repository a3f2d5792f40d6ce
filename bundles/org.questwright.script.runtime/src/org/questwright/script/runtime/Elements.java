package org.questwright.script.runtime;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The reads and writes of array elements in compiled scripts. Each checks the array and the index
 * itself, so that a script's error does not depend on what the JVM says about it. The JIT compiler
 * inlines them, and merges their checks with its own.
 */
public final class Elements {
  private Elements() {}

  public static int get(int @Nullable [] array, int index) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    return array[within(index, array.length)];
  }

  public static short get(short @Nullable [] array, int index) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    return array[within(index, array.length)];
  }

  public static char get(char @Nullable [] array, int index) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    return array[within(index, array.length)];
  }

  public static float get(float @Nullable [] array, int index) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    return array[within(index, array.length)];
  }

  public static @Nullable Object get(@Nullable Object @Nullable [] array, int index) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    return array[within(index, array.length)];
  }

  public static void set(int @Nullable [] array, int index, int value) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    array[within(index, array.length)] = value;
  }

  public static void set(short @Nullable [] array, int index, short value) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    array[within(index, array.length)] = value;
  }

  public static void set(char @Nullable [] array, int index, char value) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    array[within(index, array.length)] = value;
  }

  public static void set(float @Nullable [] array, int index, float value) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    array[within(index, array.length)] = value;
  }

  public static void set(@Nullable Object @Nullable [] array, int index, @Nullable Object value) {
    if (array == null) {
      throw Checks.nullPointer();
    }
    try {
      array[within(index, array.length)] = value;
    } catch (ArrayStoreException e) {
      throw new ScriptError("this array was made for another type of object");
    }
  }

  private static int within(int index, int length) {
    if (index < 0 || index >= length) {
      throw outOfBounds(index, length);
    }
    return index;
  }

  private static ScriptError outOfBounds(int index, int length) {
    String range = length == 0 ? "the array is empty" : "the range is 0 to " + (length - 1);
    return new ScriptError("array index " + index + " is out of bounds; " + range);
  }
}
