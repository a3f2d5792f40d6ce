package org.questwright.ags.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.questwright.model.diagnostic.InputException;

/**
 * Reads AGS's sprite index, sprindex.dat, which tells where the sprites after a damaged one start.
 */
final class SpriteIndex {
  /** Where a sprite starts, and the size that it must have there. */
  record Entry(int number, long offset, int width, int height) {}

  private static final String SIGNATURE = "SPRINDEX";
  private static final int WITH_STAMP = 2;

  private SpriteIndex() {}

  /**
   * Returns the entries, or none if the index is damaged or was written for another sprite file.
   */
  static List<Entry> read(byte[] file, int stamp) {
    try {
      return entries(new BinaryReader("", file), stamp);
    } catch (InputException useless) {
      return List.of();
    }
  }

  private static List<Entry> entries(BinaryReader in, int stamp) throws InputException {
    boolean signed = new String(in.bytes(SIGNATURE.length()), ISO_8859_1).equals(SIGNATURE);
    int version = in.i32();
    if (!signed || version >= WITH_STAMP && in.i32() != stamp) {
      return List.of();
    }
    in.skip(4); // The highest number, which the count repeats.
    int count = in.i32();
    BinaryReader widths = in.slice(2L * count);
    BinaryReader heights = in.slice(2L * count);
    List<Entry> entries = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      Entry entry =
          new Entry(
              number, version > WITH_STAMP ? in.i64() : in.i32(), widths.i16(), heights.i16());
      if (entry.offset() > 0 && entry.width() > 0) {
        entries.add(entry);
      }
    }
    return entries;
  }
}
