package org.questwright.aseprite;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/** Writes an Aseprite file, a chunk at a time. Pixels are ARGB, grey and alpha, or indices. */
final class SampleFile {
  static final int VISIBLE = 1;
  static final int BACKGROUND = 8;
  static final int REFERENCE = 64;

  private final int width;
  private final int height;
  private final int pixelBytes;
  private final List<Bytes> frames = new ArrayList<>();
  private int clearIndex;

  SampleFile(int width, int height, int bits) {
    this.width = width;
    this.height = height;
    pixelBytes = bits / 8;
    frame(100);
  }

  SampleFile frame(int milliseconds) {
    frames.add(new Bytes().words(0xF1FA, 0, milliseconds, 0, 0, 0));
    return this;
  }

  SampleFile layer() {
    return layer(VISIBLE, 0, BlendMode.NORMAL, 255);
  }

  SampleFile layer(int flags, int depth, BlendMode mode, int opacity) {
    return chunk(0x2004, new Bytes().words(flags, 0, depth, 0, 0, mode.ordinal(), opacity, 0, 0));
  }

  SampleFile group(int flags, int depth, int opacity) {
    return chunk(0x2004, new Bytes().words(flags, 1, depth, 0, 0, 0, opacity, 0, 0));
  }

  SampleFile tileLayer() {
    return chunk(0x2004, new Bytes().words(VISIBLE, 2, 0, 0, 0, 0, 255, 0, 0).longs(0));
  }

  /** Adds a compressed cel of one row. */
  SampleFile cel(int layer, int x, int... pixels) {
    return chunk(0x2005, celStart(layer, x, 2, 0).words(pixels.length, 1).packed(pixels(pixels)));
  }

  /** Adds an uncompressed cel of one row, which is moved by so many layers. */
  SampleFile rawCel(int layer, int zIndex, int... pixels) {
    return chunk(0x2005, celStart(layer, 0, 0, zIndex).words(pixels.length, 1).add(pixels(pixels)));
  }

  SampleFile linkedCel(int layer, int x, int frame) {
    return chunk(0x2005, celStart(layer, x, 1, 0).words(frame));
  }

  /** Adds one row of cells, whose top three bits flip them in x, in y and diagonally. */
  SampleFile tileCel(int layer, int... cells) {
    Bytes cel =
        celStart(layer, 0, 3, 0)
            .words(cells.length, 1, 32)
            .longs(0x1FFFFFFF, 1 << 31, 1 << 30, 1 << 29);
    return chunk(0x2005, cel.zeros(10).packed(new Bytes().longs(cells)));
  }

  /** Adds tiles of 2x2 pixels. */
  SampleFile tileset(int... pixels) {
    return chunk(
        0x2023,
        new Bytes().longs(0, 2, pixels.length / 4).words(2, 2).zeros(22).packed(pixels(pixels)));
  }

  SampleFile palette(int transparent, int... colors) {
    clearIndex = transparent;
    Bytes chunk = new Bytes().longs(colors.length, 0, colors.length - 1, 0, 0);
    Arrays.stream(colors).forEach(color -> chunk.words(0).color(color));
    return chunk(0x2019, chunk);
  }

  /** Adds a palette as old versions wrote it, with a byte for each of red, green and blue. */
  SampleFile oldPalette(int... channels) {
    return chunk(0x0004, new Bytes().words(1).bytes(0, channels.length / 3).bytes(channels));
  }

  SampleFile tag(int first, int last, int direction) {
    return chunk(
        0x2018, new Bytes().words(1).zeros(8).words(first, last).bytes(direction).zeros(14));
  }

  byte[] toBytes() {
    Bytes file = new Bytes().longs(0).words(0xA5E0, frames.size(), width, height, pixelBytes * 8);
    file.longs(3).words(100).zeros(8).bytes(clearIndex).zeros(99);
    frames.forEach(frame -> file.longs(frame.size() + 4).add(frame));
    return file.toByteArray();
  }

  private SampleFile chunk(int type, Bytes content) {
    frames.get(frames.size() - 1).longs(content.size() + 6).words(type).add(content);
    return this;
  }

  private static Bytes celStart(int layer, int x, int type, int zIndex) {
    return new Bytes().words(layer, x, 0).bytes(255).words(type, zIndex).zeros(5);
  }

  private Bytes pixels(int... values) {
    Bytes out = new Bytes();
    for (int value : values) {
      switch (pixelBytes) {
        case 1 -> out.bytes(value);
        case 2 -> out.words(value);
        default -> out.color(value);
      }
    }
    return out;
  }

  /** Little-endian numbers. */
  private static final class Bytes extends ByteArrayOutputStream {
    Bytes bytes(int... values) {
      Arrays.stream(values).forEach(this::write);
      return this;
    }

    Bytes words(int... values) {
      Arrays.stream(values).forEach(value -> bytes(value, value >> 8));
      return this;
    }

    Bytes longs(int... values) {
      Arrays.stream(values).forEach(value -> words(value, value >> 16));
      return this;
    }

    Bytes color(int argb) {
      return bytes(argb >> 16, argb >> 8, argb, argb >> 24);
    }

    Bytes zeros(int length) {
      return bytes(new int[length]);
    }

    Bytes add(Bytes more) {
      writeBytes(more.toByteArray());
      return this;
    }

    Bytes packed(Bytes plain) {
      Deflater deflater = new Deflater();
      deflater.setInput(plain.toByteArray());
      deflater.finish();
      byte[] packed = new byte[plain.size() + 64];
      write(packed, 0, deflater.deflate(packed));
      deflater.end();
      return this;
    }
  }
}
