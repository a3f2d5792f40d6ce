package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Map;
import org.questwright.media.Palette;
import org.questwright.model.diagnostic.InputException;

/** Reads acsprset.spr from first to last, as its index file is often missing or stale. */
public final class SpriteFile {
  /** Takes each sprite in turn. */
  @FunctionalInterface
  public interface Receiver {
    void accept(int number, RawPicture picture) throws InputException;
  }

  private static final String SIGNATURE = " Sprite File ";
  private static final int PLAIN = 4;
  private static final int ALWAYS_COMPRESSED = 5;
  private static final int WIDE_COUNT = 11;
  private static final int PER_SPRITE_FORMAT = 12;

  /** The bytes in a palette entry, for the formats that store a true-colour sprite as indices. */
  private static final Map<Integer, Integer> ENTRY_SIZES = Map.of(32, 3, 33, 4, 34, 2);

  private final Binary in;
  private final int version;
  private Compression common = Compression.NONE;

  private SpriteFile(Binary in, int version) {
    this.in = in;
    this.version = version;
  }

  public static void read(Binary in, Receiver receiver) throws InputException {
    if (in.remaining() < 2 + SIGNATURE.length()
        || !new String(in.at(2).bytes(SIGNATURE.length()), ISO_8859_1).equals(SIGNATURE)) {
      throw in.refuse("this is not an AGS sprite file");
    }
    int version = in.u16();
    if (version < PLAIN || version > PER_SPRITE_FORMAT) {
      throw in.refuse("sprite file version " + version + " is unknown; 4 to 12 can be read");
    }
    in.skip(SIGNATURE.length());
    SpriteFile file = new SpriteFile(in, version);
    int last = file.header();
    for (int number = 0; number <= last; number++) {
      int depth = in.u8();
      int format = in.u8();
      if (depth != 0) {
        receiver.accept(number, file.sprite(in.count(depth, 4, "bytes in a pixel"), format));
      }
    }
  }

  /** Returns the highest sprite number. */
  private int header() throws InputException {
    if (version == PLAIN) {
      in.skip(3 * Palette.SIZE);
    } else if (version == ALWAYS_COMPRESSED) {
      common = Compression.RUN_LENGTH;
    } else {
      common = compression();
      in.skip(4); // Pairs the file with its index.
    }
    int last = version < WIDE_COUNT ? in.u16() : in.i32();
    in.skip(version < PER_SPRITE_FORMAT ? 0 : 4);
    return last;
  }

  private RawPicture sprite(int depth, int format) throws InputException {
    boolean ownFormat = version >= PER_SPRITE_FORMAT;
    int colors = ownFormat ? in.u8() + 1 : 0;
    Compression compression = ownFormat ? compression() : common;
    int width = in.i16();
    int height = in.i16();
    in.checkSize(width, height);
    int entrySize = ENTRY_SIZES.getOrDefault(format, 0);
    byte[] palette = Arrays.copyOf(in.bytes(colors * entrySize), Palette.SIZE * 4);
    int unit = entrySize > 0 ? 1 : depth;
    int size = width * height * unit;
    Binary stored = in.slice(ownFormat || compression != Compression.NONE ? in.i32() : size);
    byte[] data = compression.unpack(stored, size, unit);
    if (entrySize == 0) {
      return new RawPicture(width, height, depth, data);
    }
    byte[] pixels = new byte[size * depth];
    for (int i = 0; i < size; i++) {
      System.arraycopy(palette, (data[i] & 0xFF) * entrySize, pixels, i * depth, depth);
    }
    return new RawPicture(width, height, depth, pixels);
  }

  private Compression compression() throws InputException {
    int number = in.u8();
    if (number >= Compression.values().length) {
      throw in.damaged("compression " + number + " is unknown");
    }
    return Compression.values()[number];
  }
}
