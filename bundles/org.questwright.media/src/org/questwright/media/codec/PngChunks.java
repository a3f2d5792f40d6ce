package org.questwright.media.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.questwright.media.Bitmap;
import org.questwright.media.FileBytes;
import org.questwright.media.Picture;

/** Reads those parts of a PNG file that ImageIO passes over or gets wrong. */
public final class PngChunks {
  private static final int BIT_DEPTH = 24;
  private static final int COLOR_TYPE = 25;

  private PngChunks() {}

  /** Returns where a chunk's data starts, or -1 if this is no PNG file or has no such chunk. */
  static int find(byte[] file, String name) {
    FileBytes texts = new FileBytes(file);
    ByteBuffer numbers = ByteBuffer.wrap(file);
    for (long at = 8;
        texts.has(1, "PNG") && at + 12 <= file.length;
        at += 12 + Integer.toUnsignedLong(numbers.getInt((int) at))) {
      if (texts.has((int) at + 4, name)) {
        return (int) at + 8;
      }
    }
    return -1;
  }

  /**
   * Clears the transparent grey of a file with fewer than 8 bits a pixel. ImageIO widens the pixels
   * to 8 bits, and then compares them with the narrow key.
   */
  public static void applyNarrowGreyKey(byte[] file, Picture picture) {
    int key = find(file, "tRNS");
    if (key >= 0
        && file[COLOR_TYPE] == 0
        && file[BIT_DEPTH] < 8
        && picture instanceof Bitmap bitmap) {
      int white = (1 << file[BIT_DEPTH]) - 1;
      int grey = (file[key + 1] & white) * 255 / white;
      int[] pixels = bitmap.pixels();
      Arrays.setAll(pixels, at -> (pixels[at] & 0xFF) == grey ? 0 : pixels[at] | 0xFF000000);
    }
  }
}
