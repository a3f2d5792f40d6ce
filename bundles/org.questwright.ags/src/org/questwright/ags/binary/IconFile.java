package org.questwright.ags.binary;

import java.util.Arrays;
import java.util.Set;
import org.questwright.media.Bitmap;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;

/** Reads the best picture of a Windows icon. */
public final class IconFile {
  private static final int HEADER_BYTES = 40;
  private static final int MAX_SIZE = 1024;

  private IconFile() {}

  public static Picture read(BinaryReader in) throws InputException {
    if (in.u16() != 0 || in.u16() != 1) {
      throw in.refuse("this is not a Windows icon");
    }
    int best = -1;
    int start = 0;
    int length = 0;
    for (int left = in.u16(); left > 0; left--) {
      // A width of 256 is stored as 0.
      int width = (in.u8() + 255) % 256 + 1;
      in.skip(5);
      int rank = width << 16 | in.u16();
      int size = in.i32();
      int offset = in.i32();
      if (rank > best) {
        best = rank;
        start = offset;
        length = size;
      }
    }
    if (best < 0) {
      throw in.damaged("it holds no picture");
    }
    if (in.at(start).i32() == HEADER_BYTES) {
      return bitmap(in.at(start));
    }
    try {
      return Images.read(in.at(start).bytes(length));
    } catch (MediaException e) {
      throw in.damaged("its picture cannot be read");
    }
  }

  private static Bitmap bitmap(BinaryReader in) throws InputException {
    in.skip(4);
    int width = in.i32();
    // The height counts the rows of the colours and of the mask.
    int height = in.i32() / 2;
    in.skip(2);
    int depth = in.u16();
    boolean packed = in.i32() != 0;
    in.skip(12);
    int listed = in.i32();
    in.skip(4);
    if (Math.min(width, height) < 1
        || Math.max(width, height) > MAX_SIZE
        || packed
        || !Set.of(1, 4, 8, 24, 32).contains(depth)) {
      throw in.damaged("its picture has an impossible size or depth");
    }
    int[] palette = new int[256];
    int colors =
        depth > 8 ? 0 : listed == 0 ? 1 << depth : in.count(listed, palette.length, "colours");
    for (int i = 0; i < colors; i++) {
      palette[i] = in.i32() & 0xFFFFFF;
    }
    Bitmap picture = new Bitmap(width, height);
    for (int y = height - 1; y >= 0; y--) {
      byte[] row = row(in, width, depth);
      for (int x = 0; x < width; x++) {
        picture.set(x, y, depth > 8 ? pixel(row, x, depth) : palette[pixel(row, x, depth)]);
      }
    }
    boolean hasAlpha = Arrays.stream(picture.pixels()).anyMatch(argb -> argb >>> 24 != 0);
    for (int y = height - 1; y >= 0 && !hasAlpha; y--) {
      byte[] row = row(in, width, 1);
      for (int x = 0; x < width; x++) {
        picture.set(x, y, pixel(row, x, 1) == 0 ? picture.get(x, y) | 0xFF000000 : 0);
      }
    }
    return picture;
  }

  private static byte[] row(BinaryReader in, int width, int depth) throws InputException {
    return in.bytes((width * depth + 31) / 32 * 4);
  }

  private static int pixel(byte[] row, int x, int depth) {
    int at = x * depth / 8;
    if (depth <= 8) {
      return row[at] >> (8 - depth - x * depth % 8) & ((1 << depth) - 1);
    }
    int value = 0;
    for (int i = 0; i < depth / 8; i++) {
      value |= (row[at + i] & 0xFF) << 8 * i;
    }
    return value;
  }
}
