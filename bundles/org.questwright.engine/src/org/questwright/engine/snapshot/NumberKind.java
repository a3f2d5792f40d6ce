package org.questwright.engine.snapshot;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The element type of a primitive array. */
enum NumberKind {
  BOOLEAN(boolean.class, 1),
  BYTE(byte.class, 1),
  CHAR(char.class, Character.BYTES),
  SHORT(short.class, Short.BYTES),
  INT(int.class, Integer.BYTES),
  LONG(long.class, Long.BYTES),
  FLOAT(float.class, Float.BYTES),
  DOUBLE(double.class, Double.BYTES);

  private final Class<?> type;
  private final int size;

  NumberKind(Class<?> type, int size) {
    this.type = type;
    this.size = size;
  }

  static NumberKind of(Object array) {
    return Arrays.stream(values())
        .filter(kind -> kind.type == array.getClass().getComponentType())
        .findFirst()
        .orElseThrow();
  }

  static Optional<NumberKind> tagged(byte tag) {
    return Arrays.stream(values()).filter(kind -> kind.tag() == tag).findFirst();
  }

  /** Copies as many elements as both arrays have, converting them if the type has changed. */
  static void copy(Object from, Object to) {
    int length = Math.min(Array.getLength(from), Array.getLength(to));
    if (from.getClass() == to.getClass()) {
      System.arraycopy(from, 0, to, 0, length);
      return;
    }
    if (from instanceof byte[] bytes && to instanceof boolean[] truths) {
      for (int i = 0; i < length; i++) {
        truths[i] = bytes[i] != 0;
      }
      return;
    }
    for (int i = 0; i < length; i++) {
      Array.set(
          to,
          i,
          Scalars.restore(Scalars.save(Array.get(from, i)), to.getClass().getComponentType())
              .orElseThrow());
    }
  }

  static Object copyAs(Class<?> elementType, Object from) {
    Object to = Array.newInstance(elementType, Array.getLength(from));
    copy(from, to);
    return to;
  }

  char tag() {
    return type.descriptorString().charAt(0);
  }

  int size() {
    return size;
  }

  byte[] toBytes(Object array) {
    ByteBuffer out = ByteBuffer.allocate(Array.getLength(array) * size);
    switch (this) {
      case BOOLEAN, BYTE -> copy(array, out.array());
      case CHAR -> out.asCharBuffer().put((char[]) array);
      case SHORT -> out.asShortBuffer().put((short[]) array);
      case INT -> out.asIntBuffer().put((int[]) array);
      case LONG -> out.asLongBuffer().put((long[]) array);
      case FLOAT -> out.asFloatBuffer().put((float[]) array);
      case DOUBLE -> out.asDoubleBuffer().put((double[]) array);
    }
    return out.array();
  }

  Object read(ByteBuffer in, int length) {
    Object array = Array.newInstance(type, length);
    byte[] bytes = new byte[length * size];
    in.get(bytes);
    ByteBuffer source = ByteBuffer.wrap(bytes);
    switch (this) {
      case BOOLEAN, BYTE -> copy(bytes, array);
      case CHAR -> source.asCharBuffer().get((char[]) array);
      case SHORT -> source.asShortBuffer().get((short[]) array);
      case INT -> source.asIntBuffer().get((int[]) array);
      case LONG -> source.asLongBuffer().get((long[]) array);
      case FLOAT -> source.asFloatBuffer().get((float[]) array);
      case DOUBLE -> source.asDoubleBuffer().get((double[]) array);
    }
    return array;
  }
}
