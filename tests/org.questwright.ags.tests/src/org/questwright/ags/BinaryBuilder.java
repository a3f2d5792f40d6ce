package org.questwright.ags;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.questwright.ags.source.CodePage;

/** Builds the bytes of a binary file, little-endian. */
public final class BinaryBuilder {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public BinaryBuilder i8(int... values) {
    IntStream.of(values).forEach(bytes::write);
    return this;
  }

  public BinaryBuilder i16(int... values) {
    IntStream.of(values).forEach(value -> i8(value, value >> 8));
    return this;
  }

  public BinaryBuilder i32(int... values) {
    IntStream.of(values).forEach(value -> i16(value, value >> 16));
    return this;
  }

  public BinaryBuilder raw(byte[] more) {
    bytes.writeBytes(more);
    return this;
  }

  public BinaryBuilder zeros(int count) {
    return raw(new byte[count]);
  }

  public BinaryBuilder text(String text) {
    return raw(text.getBytes(CodePage.WESTERN.charset()));
  }

  public BinaryBuilder padded(String text, int size) {
    return text(text).zeros(size - text.length());
  }

  public BinaryBuilder counted(BinaryBuilder more) {
    return i32(more.size()).raw(more.toBytes());
  }

  public int size() {
    return bytes.size();
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }
}
