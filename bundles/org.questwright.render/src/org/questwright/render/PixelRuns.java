package org.questwright.render;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Bitmap;

/**
 * The stretches in each row of a bitmap that are not transparent, so that drawing can skip the
 * rest, and copy those that are opaque. A row is looked at when it is first drawn. It does not hold
 * the bitmap, which may be dropped first.
 */
final class PixelRuns {
  /**
   * A run takes so many numbers: its first column, the one after its last, and 1 if it is opaque.
   */
  static final int FIELDS = 3;

  /** Copying fewer pixels than these costs more than blending them. */
  private static final int SHORTEST = 8;

  final int version;
  private final int[] @Nullable [] rows;

  /** The rows that have been found to be opaque. */
  private final BitSet opaque = new BitSet();

  PixelRuns(Bitmap bitmap, int version) {
    this.version = version;
    rows = new int[bitmap.height()][];
  }

  int[] row(Bitmap bitmap, int y) {
    int[] runs = rows[y];
    if (runs == null) {
      runs = scan(bitmap, y * bitmap.width());
      rows[y] = runs;
    }
    return runs;
  }

  /** Tells whether the rows from a first to a last are all opaque. */
  boolean areOpaque(Bitmap bitmap, int first, int last) {
    for (int y = opaque.nextClearBit(first); y <= last; y = opaque.nextClearBit(y + 1)) {
      if (!isOpaque(bitmap, y)) {
        return false;
      }
      opaque.set(y);
    }
    return true;
  }

  private boolean isOpaque(Bitmap bitmap, int y) {
    int[] runs = row(bitmap, y);
    return runs.length == FIELDS && runs[0] == 0 && runs[1] == bitmap.width() && runs[2] == 1;
  }

  private static int[] scan(Bitmap bitmap, int offset) {
    int[] pixels = bitmap.pixels();
    int width = bitmap.width();
    int common = Pixels.OPAQUE;
    for (int at = offset; at < offset + width; at++) {
      common &= pixels[at];
    }
    if (common == Pixels.OPAQUE) {
      return new int[] {0, width, 1};
    }
    int[] runs = new int[2 * FIELDS];
    int size = 0;
    for (int start = 0, end = 0; start < width; start = end) {
      int alpha = pixels[offset + start] >>> 24;
      while (end < width && pixels[offset + end] >>> 24 == alpha) {
        end++;
      }
      int solid = alpha == 255 && end - start >= SHORTEST ? 1 : 0;
      if (alpha == 0) {
        continue;
      } else if (solid == 0
          && size > 0
          && runs[size - 1] == 0
          && start - runs[size - 2] < SHORTEST) {
        runs[size - 2] = end;
        continue;
      } else if (size == runs.length) {
        runs = Arrays.copyOf(runs, 2 * size);
      }
      runs[size++] = start;
      runs[size++] = end;
      runs[size++] = solid;
    }
    return Arrays.copyOf(runs, size);
  }
}
