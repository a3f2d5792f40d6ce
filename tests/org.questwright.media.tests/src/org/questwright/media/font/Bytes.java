package org.questwright.media.font;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the big-endian numbers of a font file. */
final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  Bytes u8(int... values) {
    for (int value : values) {
      out.write(value);
    }
    return this;
  }

  Bytes u16(int... values) {
    for (int value : values) {
      u8(value >> 8, value);
    }
    return this;
  }

  Bytes u32(int... values) {
    for (int value : values) {
      u16(value >> 16, value);
    }
    return this;
  }

  Bytes zeros(int count) {
    return u8(new int[count]);
  }

  Bytes text(String text) {
    out.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
    return this;
  }

  Bytes add(Bytes more) {
    out.writeBytes(more.toArray());
    return this;
  }

  int length() {
    return out.size();
  }

  byte[] toArray() {
    return out.toByteArray();
  }
}
