package org.questwright.media.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** Puts a little-endian binary file together. */
public final class FileBuilder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  public FileBuilder text(String text) {
    return raw(text.getBytes(ISO_8859_1));
  }

  public FileBuilder raw(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  public FileBuilder bytes(int... values) {
    IntStream.of(values).forEach(out::write);
    return this;
  }

  public FileBuilder words(int... values) {
    IntStream.of(values).forEach(value -> bytes(value, value >> 8));
    return this;
  }

  public FileBuilder longs(int... values) {
    IntStream.of(values).forEach(value -> words(value, value >> 16));
    return this;
  }

  /** Adds zeros up to an offset. */
  public FileBuilder at(int offset) {
    return raw(new byte[offset - size()]);
  }

  public int size() {
    return out.size();
  }

  public byte[] build() {
    return out.toByteArray();
  }
}
