package org.questwright.ags.binary;

import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.questwright.model.diagnostic.InputException;

/** The ways in which AGS packs pixels, in the order of their numbers in a sprite file. */
enum Compression {
  NONE(1),
  RUN_LENGTH(128),
  /** AGS calls it LZW, but it is LZSS with a 4 KB window. */
  SLIDING_WINDOW(9),
  DEFLATE(1032);

  private static final int WINDOW = 4096;
  private static final int SHORTEST_MATCH = 3;

  /** AGS stores anything shorter as it is, whatever the file says. */
  private static final int SHORTEST_WINDOWED = 16;

  private final int bestRatio;

  Compression(int bestRatio) {
    this.bestRatio = bestRatio;
  }

  /**
   * Unpacks so many bytes.
   *
   * @param unit the bytes in a pixel, which is what a run repeats
   */
  byte[] unpack(BinaryReader in, int size, int unit) throws InputException {
    if (size < 0 || size > (long) in.remaining() * bestRatio) {
      throw in.refuse("the file is cut off or damaged");
    }
    return switch (this) {
      case NONE -> in.bytes(size);
      case RUN_LENGTH -> runs(in, new byte[size], unit);
      case SLIDING_WINDOW ->
          size < SHORTEST_WINDOWED ? in.bytes(size) : matches(in, new byte[size]);
      case DEFLATE -> inflate(in, new byte[size]);
    };
  }

  private static byte[] runs(BinaryReader in, byte[] out, int unit) throws InputException {
    int filled = 0;
    while (filled < out.length) {
      int code = in.i8();
      int pixels = code == Byte.MIN_VALUE ? 1 : Math.abs(code) + 1;
      byte[] source = in.bytes(code < 0 ? unit : pixels * unit);
      int length = Math.min(pixels * unit, out.length - filled);
      for (int i = 0; i < length; i++) {
        out[filled++] = source[i % source.length];
      }
    }
    return out;
  }

  private static byte[] matches(BinaryReader in, byte[] out) throws InputException {
    int filled = 0;
    int flags = 1;
    while (filled < out.length) {
      if (flags == 1) {
        flags = 0x100 | in.u8();
      }
      if ((flags & 1) == 0) {
        out[filled++] = (byte) in.u8();
      } else {
        int match = in.u16();
        int distance = match % WINDOW + 1;
        int end = Math.min(filled + match / WINDOW + SHORTEST_MATCH, out.length);
        for (; filled < end; filled++) {
          out[filled] = filled < distance ? 0 : out[filled - distance];
        }
      }
      flags >>= 1;
    }
    return out;
  }

  private static byte[] inflate(BinaryReader in, byte[] out) throws InputException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(in.bytes(in.remaining()));
      if (inflater.inflate(out) != out.length) {
        throw in.damaged("a picture ends early");
      }
      return out;
    } catch (DataFormatException e) {
      throw in.damaged("a picture cannot be unpacked");
    } finally {
      inflater.end();
    }
  }
}
