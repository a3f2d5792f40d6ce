package org.questwright.media.plain;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/** Windows bitmap files. Rows run from the bottom up, unless the height is negative. */
final class Bmp {
  static final short SIGNATURE = 0x4D42;

  private static final int FILE_HEADER = 14;
  private static final int INFO_HEADER = 40;
  private static final int RUNS_OF_8 = 1;
  private static final int RUNS_OF_4 = 2;
  private static final int BIT_FIELDS = 3;

  private Bmp() {}

  static Picture read(ByteBuffer in) throws MediaException {
    int header = in.getInt(14);
    int width = in.getInt(18);
    int height = Math.abs(in.getInt(22));
    int bits = in.getShort(28);
    int packing = in.getInt(30);
    if (header < INFO_HEADER
        || packing < 0
        || packing > BIT_FIELDS
        || !List.of(1, 4, 8, 16, 24, 32).contains(bits)) {
      throw new MediaException("this kind of BMP image is not supported");
    }
    Picture.checkSize(width, height);
    in.position(in.getInt(10));
    int[] values =
        packing == RUNS_OF_8 || packing == RUNS_OF_4
            ? unpack(in, width, height, packing == RUNS_OF_4)
            : rows(in, width, height, bits);
    if (bits > 8) {
      return trueColor(in, values, width, height, bits);
    }
    int[] colors = new int[in.getInt(46) > 0 ? Math.min(in.getInt(46), Palette.SIZE) : 1 << bits];
    Arrays.setAll(colors, slot -> 0xFF000000 | in.getInt(FILE_HEADER + header + 4 * slot));
    Mask indices = new Mask(width, height);
    for (int i = 0; i < values.length; i++) {
      indices.values()[i] = (byte) values[i];
    }
    return new IndexedBitmap(indices, new Palette(colors));
  }

  static byte[] write(Picture picture) {
    int bytes = picture instanceof IndexedBitmap ? 1 : 3;
    int stride = picture.width() * bytes + 3 & ~3;
    int start = FILE_HEADER + INFO_HEADER + (bytes == 1 ? 4 * Palette.SIZE : 0);
    ByteBuffer out =
        ByteBuffer.allocate(start + stride * picture.height()).order(ByteOrder.LITTLE_ENDIAN);
    out.putShort(SIGNATURE).putInt(out.capacity()).putInt(0).putInt(start);
    out.putInt(INFO_HEADER)
        .putInt(picture.width())
        .putInt(picture.height())
        .putShort((short) 1)
        .putShort((short) (8 * bytes));
    out.position(FILE_HEADER + INFO_HEADER);
    if (picture instanceof IndexedBitmap indexed) {
      Arrays.stream(indexed.palette().toArray()).forEach(color -> out.putInt(color & 0xFFFFFF));
    }
    for (int y = 0; y < picture.height(); y++) {
      out.position(start + (picture.height() - 1 - y) * stride);
      for (int x = 0; x < picture.width(); x++) {
        int value =
            picture instanceof IndexedBitmap indexed
                ? indexed.indices().get(x, y)
                : picture.toBitmap().get(x, y);
        for (int i = 0; i < bytes; i++) {
          out.put((byte) (value >> 8 * i));
        }
      }
    }
    return out.array();
  }

  private static int[] rows(ByteBuffer in, int width, int height, int bits) {
    long stride = ((long) width * bits + 31) / 32 * 4;
    if (stride * height > in.remaining()) {
      throw new BufferUnderflowException();
    }
    int[] values = new int[width * height];
    for (int y = 0; y < height; y++) {
      int row = in.position() + (int) stride * (in.getInt(22) < 0 ? y : height - 1 - y);
      for (int x = 0; x < width; x++) {
        int value = 0;
        for (int i = 0; i < (bits + 7) / 8; i++) {
          value |= (in.get(row + x * bits / 8 + i) & 0xFF) << 8 * i;
        }
        values[y * width + x] =
            bits >= 8 ? value : value >> 8 - bits - x * bits % 8 & (1 << bits) - 1;
      }
    }
    return values;
  }

  /**
   * After a count of 0 comes 0 for a new row, 1 for the end, 2 for a jump, or a literal's length.
   */
  private static int[] unpack(ByteBuffer in, int width, int height, boolean nibbles) {
    int[] values = new int[width * height];
    int x = 0;
    int y = height - 1;
    while (y >= 0) {
      int count = in.get() & 0xFF;
      int value = in.get() & 0xFF;
      if (count == 0 && value <= 2) {
        x = value == 2 ? x + (in.get() & 0xFF) : 0;
        y = value == 1 ? -1 : y - (value == 2 ? in.get() & 0xFF : 1);
        continue;
      }
      int length = count > 0 ? count : value;
      for (int i = 0; i < length && x < width; i++, x++) {
        int pair = count > 0 ? value : in.get(in.position() + (nibbles ? i / 2 : i)) & 0xFF;
        values[y * width + x] = !nibbles ? pair : i % 2 == 0 ? pair >> 4 : pair & 15;
      }
      if (count == 0) {
        in.position(in.position() + ((nibbles ? (length + 1) / 2 : length) + 1 & ~1));
      }
    }
    return values;
  }

  private static Bitmap trueColor(ByteBuffer in, int[] values, int width, int height, int bits) {
    int[] masks = bits == 16 ? new int[] {0x7C00, 0x3E0, 0x1F} : new int[] {0xFF0000, 0xFF00, 0xFF};
    if (in.getInt(30) == BIT_FIELDS) {
      Arrays.setAll(masks, channel -> in.getInt(FILE_HEADER + INFO_HEADER + 4 * channel));
    }
    Arrays.setAll(
        values,
        i ->
            Palette.rgb(
                channel(values[i], masks[0]),
                channel(values[i], masks[1]),
                channel(values[i], masks[2])));
    return new Bitmap(width, height, values);
  }

  private static int channel(int value, int mask) {
    long full = Integer.toUnsignedLong(mask);
    return mask == 0 ? 0 : (int) ((Integer.toUnsignedLong(value & mask) * 255 + full / 2) / full);
  }
}
