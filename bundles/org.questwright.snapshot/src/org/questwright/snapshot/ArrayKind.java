package org.questwright.snapshot;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** The element type of a primitive array, with the operations that work on any such array. */
enum ArrayKind {
  BOOLEAN(boolean[].class, Boolean.class, 'Z', 1),
  BYTE(byte[].class, Byte.class, 'B', 1),
  CHAR(char[].class, Character.class, 'C', Character.BYTES),
  SHORT(short[].class, Short.class, 'S', Short.BYTES),
  INT(int[].class, Integer.class, 'I', Integer.BYTES),
  LONG(long[].class, Long.class, 'J', Long.BYTES),
  FLOAT(float[].class, Float.class, 'F', Float.BYTES),
  DOUBLE(double[].class, Double.class, 'D', Double.BYTES);

  private static final List<ArrayKind> ALL = List.of(values());

  private final Class<?> arrayType;
  private final Class<?> boxedType;
  private final char tag;
  private final int size;

  ArrayKind(Class<?> arrayType, Class<?> boxedType, char tag, int size) {
    this.arrayType = arrayType;
    this.boxedType = boxedType;
    this.tag = tag;
    this.size = size;
  }

  static boolean isPrimitiveArray(Object value) {
    return value.getClass().isArray() && !(value instanceof Object[]);
  }

  static ArrayKind of(Object array) {
    for (ArrayKind kind : ALL) {
      if (kind.arrayType == array.getClass()) {
        return kind;
      }
    }
    throw new IllegalArgumentException(array.getClass() + " is no primitive array");
  }

  static Optional<ArrayKind> tagged(byte tag) {
    return ALL.stream().filter(kind -> kind.tag == tag).findFirst();
  }

  static int lengthOf(Object array) {
    return switch (of(array)) {
      case BOOLEAN -> ((boolean[]) array).length;
      case BYTE -> ((byte[]) array).length;
      case CHAR -> ((char[]) array).length;
      case SHORT -> ((short[]) array).length;
      case INT -> ((int[]) array).length;
      case LONG -> ((long[]) array).length;
      case FLOAT -> ((float[]) array).length;
      case DOUBLE -> ((double[]) array).length;
    };
  }

  static Object copyOf(Object array) {
    return switch (of(array)) {
      case BOOLEAN -> ((boolean[]) array).clone();
      case BYTE -> ((byte[]) array).clone();
      case CHAR -> ((char[]) array).clone();
      case SHORT -> ((short[]) array).clone();
      case INT -> ((int[]) array).clone();
      case LONG -> ((long[]) array).clone();
      case FLOAT -> ((float[]) array).clone();
      case DOUBLE -> ((double[]) array).clone();
    };
  }

  /** Copies as many elements as both arrays have, converting them if the type has changed. */
  static void copy(Object from, Object to) {
    int length = Math.min(lengthOf(from), lengthOf(to));
    if (from.getClass() == to.getClass()) {
      System.arraycopy(from, 0, to, 0, length);
      return;
    }
    ArrayKind source = of(from);
    ArrayKind target = of(to);
    for (int i = 0; i < length; i++) {
      Object saved = Scalars.widened(source.get(from, i));
      target.set(to, i, requireNonNull(Scalars.convert(saved, target.boxedType)));
    }
  }

  /** Returns the letter that marks such an array in a saved game. */
  char tag() {
    return tag;
  }

  /** Returns how many bytes an element takes in a saved game. */
  int size() {
    return size;
  }

  Object get(Object array, int index) {
    return switch (this) {
      case BOOLEAN -> Boolean.valueOf(((boolean[]) array)[index]);
      case BYTE -> Byte.valueOf(((byte[]) array)[index]);
      case CHAR -> Character.valueOf(((char[]) array)[index]);
      case SHORT -> Short.valueOf(((short[]) array)[index]);
      case INT -> Integer.valueOf(((int[]) array)[index]);
      case LONG -> Long.valueOf(((long[]) array)[index]);
      case FLOAT -> Float.valueOf(((float[]) array)[index]);
      case DOUBLE -> Double.valueOf(((double[]) array)[index]);
    };
  }

  void set(Object array, int index, Object value) {
    switch (this) {
      case BOOLEAN -> ((boolean[]) array)[index] = (Boolean) value;
      case BYTE -> ((byte[]) array)[index] = (Byte) value;
      case CHAR -> ((char[]) array)[index] = (Character) value;
      case SHORT -> ((short[]) array)[index] = (Short) value;
      case INT -> ((int[]) array)[index] = (Integer) value;
      case LONG -> ((long[]) array)[index] = (Long) value;
      case FLOAT -> ((float[]) array)[index] = (Float) value;
      case DOUBLE -> ((double[]) array)[index] = (Double) value;
    }
  }

  /** Writes the elements into a buffer that has room for them. */
  void write(Object array, ByteBuffer out) {
    int end = out.position() + lengthOf(array) * size;
    switch (this) {
      case BOOLEAN -> {
        for (boolean truth : (boolean[]) array) {
          out.put((byte) (truth ? 1 : 0));
        }
      }
      case BYTE -> out.put((byte[]) array);
      case CHAR -> out.asCharBuffer().put((char[]) array);
      case SHORT -> out.asShortBuffer().put((short[]) array);
      case INT -> out.asIntBuffer().put((int[]) array);
      case LONG -> out.asLongBuffer().put((long[]) array);
      case FLOAT -> out.asFloatBuffer().put((float[]) array);
      case DOUBLE -> out.asDoubleBuffer().put((double[]) array);
    }
    out.position(end);
  }

  /** Reads an array from a buffer that has so many elements left. */
  Object read(ByteBuffer in, int length) {
    int end = in.position() + length * size;
    Object array =
        switch (this) {
          case BOOLEAN -> new boolean[length];
          case BYTE -> new byte[length];
          case CHAR -> new char[length];
          case SHORT -> new short[length];
          case INT -> new int[length];
          case LONG -> new long[length];
          case FLOAT -> new float[length];
          case DOUBLE -> new double[length];
        };
    switch (this) {
      case BOOLEAN -> {
        for (int i = 0; i < length; i++) {
          ((boolean[]) array)[i] = in.get() != 0;
        }
      }
      case BYTE -> in.get((byte[]) array);
      case CHAR -> in.asCharBuffer().get((char[]) array);
      case SHORT -> in.asShortBuffer().get((short[]) array);
      case INT -> in.asIntBuffer().get((int[]) array);
      case LONG -> in.asLongBuffer().get((long[]) array);
      case FLOAT -> in.asFloatBuffer().get((float[]) array);
      case DOUBLE -> in.asDoubleBuffer().get((double[]) array);
    }
    in.position(end);
    return array;
  }
}
