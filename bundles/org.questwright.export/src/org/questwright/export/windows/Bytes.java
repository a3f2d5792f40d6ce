package org.questwright.export.windows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What all of Windows's binary formats need: little-endian buffers, and alignment. */
final class Bytes {
  private Bytes() {}

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  static int roundUp(int value, int step) {
    return (value + step - 1) / step * step;
  }
}
