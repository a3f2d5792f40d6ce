package org.questwright.media.plain;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/** PCX files with a byte for each pixel: one plane of palette indices, or three of colour. */
final class Pcx {
  static final byte SIGNATURE = 10;

  private static final int HEADER = 128;
  private static final int PLANES = 65;
  private static final int STRIDE = 66;
  private static final int PALETTE_MARK = 12;
  private static final int MAX_SIDE = 0xFFFE;

  /** A byte with these bits set holds the count of the next. */
  private static final int RUN = 0xC0;

  private static final int LONGEST_RUN = 0x3F;

  private Pcx() {}

  static Picture read(ByteBuffer in) throws MediaException {
    int width = in.getChar(8) - in.getChar(4) + 1;
    int height = in.getChar(10) - in.getChar(6) + 1;
    int planes = in.get(PLANES);
    int stride = in.getChar(STRIDE);
    if (in.get(3) != 8 || planes != 1 && planes != 3 && planes != 4 || stride < width) {
      throw new MediaException("this kind of PCX image is not supported");
    }
    Picture.checkSize(stride, height);
    Picture.checkSize(width, height);
    byte[] rows = unpack(in.position(HEADER), stride * planes * height, in.get(2) != 0);
    if (planes > 1) {
      int[] pixels = new int[width * height];
      for (int i = 0; i < pixels.length; i++) {
        int at = i / width * planes * stride + i % width;
        pixels[i] =
            Palette.rgb(rows[at] & 0xFF, rows[at + stride] & 0xFF, rows[at + 2 * stride] & 0xFF);
        if (planes == 4) {
          pixels[i] &= rows[at + 3 * stride] << 24 | 0xFFFFFF;
        }
      }
      return new Bitmap(width, height, pixels);
    }
    Mask indices = new Mask(width, height);
    for (int y = 0; y < height; y++) {
      System.arraycopy(rows, y * stride, indices.values(), y * width, width);
    }
    int[] colors = new int[Palette.SIZE];
    if (in.remaining() <= 3 * colors.length) {
      throw new BufferUnderflowException();
    }
    in.position(in.limit() - 3 * colors.length);
    for (int slot = 0; slot < colors.length; slot++) {
      colors[slot] = Palette.rgb(in.get() & 0xFF, in.get() & 0xFF, in.get() & 0xFF);
    }
    return new IndexedBitmap(indices, new Palette(colors));
  }

  static byte[] write(Picture picture) throws MediaException {
    if (picture.width() > MAX_SIDE || picture.height() > MAX_SIDE) {
      throw new MediaException("the picture is too large for a PCX file");
    }
    int planes = picture instanceof IndexedBitmap ? 1 : 3;
    byte[] row = new byte[picture.width() + 1 & ~1];
    ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(new byte[] {SIGNATURE, 5, 1, 8})
        .putChar(8, (char) (picture.width() - 1))
        .putChar(10, (char) (picture.height() - 1));
    header
        .put(PLANES, (byte) planes)
        .putChar(STRIDE, (char) row.length)
        .putChar(STRIDE + 2, (char) 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(header.array());
    for (int line = 0; line < picture.height() * planes; line++) {
      for (int x = 0; x < picture.width(); x++) {
        row[x] =
            (byte)
                (picture instanceof IndexedBitmap indexed
                    ? indexed.indices().get(x, line)
                    : picture.toBitmap().get(x, line / 3) >> 16 - line % 3 * 8);
      }
      pack(row, out);
    }
    if (picture instanceof IndexedBitmap indexed) {
      out.write(PALETTE_MARK);
      for (int color : indexed.palette().toArray()) {
        out.writeBytes(new byte[] {(byte) (color >> 16), (byte) (color >> 8), (byte) color});
      }
    }
    return out.toByteArray();
  }

  private static byte[] unpack(ByteBuffer in, int size, boolean packed) {
    if (size / LONGEST_RUN > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] rows = new byte[size];
    int at = 0;
    while (at < size) {
      byte first = in.get();
      boolean run = packed && (first & RUN) == RUN;
      int end = Math.min(size, at + (run ? first & LONGEST_RUN : 1));
      Arrays.fill(rows, at, end, run ? in.get() : first);
      at = end;
    }
    return rows;
  }

  private static void pack(byte[] row, ByteArrayOutputStream out) {
    int at = 0;
    while (at < row.length) {
      int count = 1;
      while (count < LONGEST_RUN && at + count < row.length && row[at + count] == row[at]) {
        count++;
      }
      if (count > 1 || (row[at] & RUN) == RUN) {
        out.write(RUN | count);
      }
      out.write(row[at]);
      at += count;
    }
  }
}
