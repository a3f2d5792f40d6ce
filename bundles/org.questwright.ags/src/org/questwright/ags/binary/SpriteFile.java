package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.questwright.media.OutOfMemoryMessage;
import org.questwright.media.Palette;
import org.questwright.model.diagnostic.InputException;

/**
 * Reads AGS's sprite file, acsprset.spr, from first to last, as its index file is often missing or
 * stale. The index only serves to get past damage.
 */
public final class SpriteFile {
  /** Is given each sprite of a sprite file in turn. */
  @FunctionalInterface
  public interface Receiver {
    void accept(int number, RawPicture picture) throws InputException;
  }

  /**
   * How and where a sprite is stored.
   *
   * @param palette for a true-colour sprite that is stored as indices, its colours of so many bytes
   *     each
   */
  private record Stored(
      int width,
      int height,
      int depth,
      Compression compression,
      int colors,
      int entrySize,
      long palette,
      long start,
      int length) {}

  private static final String SIGNATURE = " Sprite File ";
  private static final int PLAIN = 4;
  private static final int ALWAYS_COMPRESSED = 5;
  private static final int WIDE_COUNT = 11;
  private static final int PER_SPRITE_FORMAT = 12;
  private static final int MAX_SPRITES = 1_000_000;

  /** More than the header of the file or of a sprite can have. */
  private static final int HEADER_BYTES = 1100;

  /** The bytes in a palette entry, for the formats that store a true-colour sprite as indices. */
  private static final Map<Integer, Integer> ENTRY_SIZES = Map.of(32, 3, 33, 4, 34, 2);

  private final LargeFile file;
  private final Map<Integer, Stored> found = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private Compression common = Compression.NONE;
  private int version;
  private int stamp;

  private SpriteFile(LargeFile file) {
    this.file = file;
  }

  /**
   * Hands over every sprite that can be read, and returns what is wrong with the others.
   *
   * @param index the content of sprindex.dat, which may be empty
   */
  public static List<String> read(LargeFile file, byte[] index, Receiver receiver)
      throws InputException {
    SpriteFile sprites = new SpriteFile(file);
    try {
      sprites.walk();
    } catch (InputException e) {
      sprites.faults.add(e.diagnostic().message());
      sprites.useIndex(index);
    }
    for (Map.Entry<Integer, Stored> sprite : sprites.found.entrySet()) {
      try {
        sprites.deliver(sprite.getKey(), sprite.getValue(), receiver);
      } catch (OutOfMemoryError e) {
        sprites.faults.add("sprite " + sprite.getKey() + " " + OutOfMemoryMessage.LACKING);
      }
    }
    return sprites.faults;
  }

  private void walk() throws InputException {
    BinaryReader in = file.part(0, HEADER_BYTES);
    int last = header(in);
    long place = in.position();
    for (int number = 0; number <= Math.min(last, MAX_SPRITES); number++) {
      try {
        if (file.part(place, 2).u8() == 0) {
          place += 2;
        } else {
          Stored sprite = locate(place);
          found.put(number, sprite);
          place = sprite.start() + sprite.length();
        }
      } catch (InputException e) {
        throw in.refuse(e.diagnostic().message() + ", at sprite " + number);
      }
    }
    if (place < file.size()) {
      throw in.damaged(file.size() - place + " bytes at its end belong to no sprite");
    }
  }

  /** Returns the highest sprite number. */
  private int header(BinaryReader in) throws InputException {
    if (in.remaining() < 2 + SIGNATURE.length()
        || !new String(in.at(2).bytes(SIGNATURE.length()), ISO_8859_1).equals(SIGNATURE)) {
      throw in.refuse("this is not an AGS sprite file");
    }
    version = in.u16();
    if (version < PLAIN || version > PER_SPRITE_FORMAT) {
      throw in.refuse("sprite file version " + version + " is unknown; 4 to 12 can be read");
    }
    in.skip(SIGNATURE.length());
    if (version == PLAIN) {
      in.skip(3 * Palette.SIZE);
    } else if (version == ALWAYS_COMPRESSED) {
      common = Compression.RUN_LENGTH;
    } else {
      common = compression(in);
      stamp = in.i32();
    }
    int last = version < WIDE_COUNT ? in.u16() : in.i32();
    in.skip(version < PER_SPRITE_FORMAT ? 0 : 4);
    return last;
  }

  /** Prefers the places that the index gives, where sprites of the sizes that it gives start. */
  private void useIndex(byte[] index) {
    Map<Integer, Stored> confirmed = new TreeMap<>();
    for (SpriteIndex.Entry entry : SpriteIndex.read(index, stamp)) {
      tryToLocate(entry.offset())
          .filter(sprite -> sprite.width() == entry.width() && sprite.height() == entry.height())
          .ifPresent(sprite -> confirmed.put(entry.number(), sprite));
    }
    // A wrong length makes the walk count on from the wrong place.
    Set<Long> taken = confirmed.values().stream().map(Stored::start).collect(Collectors.toSet());
    found.values().removeIf(sprite -> taken.contains(sprite.start()));
    found.putAll(confirmed);
  }

  private Optional<Stored> tryToLocate(long place) {
    try {
      return version < PLAIN || version > PER_SPRITE_FORMAT
          ? Optional.empty()
          : Optional.of(locate(place));
    } catch (InputException damagedToo) {
      return Optional.empty();
    }
  }

  private Stored locate(long place) throws InputException {
    BinaryReader in = file.part(place, HEADER_BYTES);
    int depth = Math.max(1, in.count(in.u8(), 4, "bytes in a pixel"));
    int entrySize = ENTRY_SIZES.getOrDefault(in.u8(), 0);
    boolean ownFormat = version >= PER_SPRITE_FORMAT;
    int colors = ownFormat ? in.u8() + 1 : 0;
    Compression compression = ownFormat ? compression(in) : common;
    int width = in.i16();
    int height = in.i16();
    in.checkSize(width, height);
    long palette = place + in.position();
    in.skip(colors * entrySize);
    int plain = width * height * depth;
    int length = ownFormat || compression != Compression.NONE ? in.i32() : plain;
    long start = place + in.position();
    if (length < 0 || length > 2L * plain + HEADER_BYTES || start + length > file.size()) {
      throw in.refuse("the file is cut off or damaged");
    }
    return new Stored(width, height, depth, compression, colors, entrySize, palette, start, length);
  }

  private void deliver(int number, Stored sprite, Receiver receiver) throws InputException {
    RawPicture picture;
    try {
      picture = new RawPicture(sprite.width(), sprite.height(), sprite.depth(), pixels(sprite));
    } catch (InputException e) {
      faults.add(e.diagnostic().message() + ", at sprite " + number);
      return;
    }
    receiver.accept(number, picture);
  }

  private byte[] pixels(Stored sprite) throws InputException {
    int depth = sprite.depth();
    int entrySize = sprite.entrySize();
    int unit = entrySize > 0 ? 1 : depth;
    int size = sprite.width() * sprite.height() * unit;
    byte[] data =
        sprite.compression().unpack(file.part(sprite.start(), sprite.length()), size, unit);
    if (entrySize == 0 || depth == 1) {
      return data;
    }
    int paletteBytes = sprite.colors() * entrySize;
    byte[] palette =
        Arrays.copyOf(
            file.part(sprite.palette(), paletteBytes).bytes(paletteBytes), Palette.SIZE * 4);
    byte[] pixels = new byte[size * depth];
    for (int i = 0; i < size; i++) {
      System.arraycopy(
          palette, (data[i] & 0xFF) * entrySize, pixels, i * depth, Math.min(depth, entrySize));
    }
    return pixels;
  }

  private static Compression compression(BinaryReader in) throws InputException {
    int number = in.u8();
    if (number >= Compression.values().length) {
      throw in.damaged("compression " + number + " is unknown");
    }
    return Compression.values()[number];
  }
}
