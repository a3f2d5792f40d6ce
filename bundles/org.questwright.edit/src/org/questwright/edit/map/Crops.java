package org.questwright.edit.map;

import java.util.stream.IntStream;
import org.questwright.media.Bitmap;

/** Chooses the part of a picture that a small thumbnail shows. */
public final class Crops {
  /** A row is blank if its colour changes less often than once in so many pixels. */
  private static final int BLANK_RUN = 40;

  private Crops() {}

  /**
   * Returns the largest middle part with a shape. Blank rows at the bottom and the top, where a
   * room leaves space for its GUIs, are left out unless they are most of it.
   */
  public static Bitmap filling(Bitmap whole, int across, int down) {
    int[] drawn = IntStream.range(0, whole.height()).filter(y -> !isBlank(whole, y)).toArray();
    boolean trimmed = drawn.length > whole.height() / 3;
    int top = trimmed ? drawn[0] : 0;
    int rows = trimmed ? drawn[drawn.length - 1] + 1 - top : whole.height();
    int width = Math.max(1, Math.min(whole.width(), rows * across / down));
    int height = Math.max(1, Math.min(rows, width * down / across));
    Bitmap part = new Bitmap(width, height);
    for (int y = 0; y < height; y++) {
      System.arraycopy(
          whole.pixels(),
          (top + (rows - height) / 2 + y) * whole.width() + (whole.width() - width) / 2,
          part.pixels(),
          y * width,
          width);
    }
    return part;
  }

  private static boolean isBlank(Bitmap picture, int y) {
    return IntStream.range(1, picture.width())
                .filter(x -> picture.get(x, y) != picture.get(x - 1, y))
                .count()
            * BLANK_RUN
        < picture.width();
  }
}
