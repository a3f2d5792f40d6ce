package org.questwright.engine.paint;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.questwright.render.Pixels;

/** Draws one raster onto another, converting between palette indices and colours. */
public final class Blits {
  private Blits() {}

  /** Replaces the target's pixels, with transparent ones too. */
  public static void copy(Raster source, Raster target, int x, int y) {
    IntUnaryOperator convert = converter(source, target);
    for (int row = Math.max(0, y);
        row < Math.min(target.height(), (long) y + source.height());
        row++) {
      for (int column = Math.max(0, x);
          column < Math.min(target.width(), (long) x + source.width());
          column++) {
        target.set(column, row, convert.applyAsInt(source.get(column - x, row - y)));
      }
    }
  }

  /** Lays the source over a rectangle of the target. Palette indices cannot be blended. */
  static void draw(
      Raster original, Raster target, int x, int y, int width, int height, int transparency) {
    Raster source =
        original.picture() == target.picture()
            ? new Raster(original.picture().copy(), original.palette())
            : original;
    IntUnaryOperator convert = converter(source, target);
    int opacity =
        transparency == 100 ? 0 : target.isIndexed() ? 255 : (100 - transparency) * 255 / 100;
    int right = (int) Math.min(target.width(), (long) x + width);
    for (int row = Math.max(0, y);
        opacity > 0 && row < Math.min(target.height(), (long) y + height);
        row++) {
      int sourceY = scaled(row - y, source.height(), height);
      for (int column = Math.max(0, x); column < right; column++) {
        int value =
            convert.applyAsInt(source.get(scaled(column - x, source.width(), width), sourceY));
        int alpha = target.isIndexed() ? value : (value >>> 24) * opacity / 255;
        if (alpha != 0) {
          target.set(
              column,
              row,
              target.isIndexed()
                  ? value
                  : Pixels.over(alpha << 24 | value & 0xFFFFFF, target.get(column, row)));
        }
      }
    }
  }

  private static int scaled(int position, int sourceLength, int length) {
    return sourceLength == length ? position : (int) ((long) position * sourceLength / length);
  }

  private static IntUnaryOperator converter(Raster source, Raster target) {
    if (source.isIndexed() == target.isIndexed()) {
      return IntUnaryOperator.identity();
    }
    if (source.isIndexed()) {
      return source::toArgb;
    }
    Map<Integer, Integer> nearest = new HashMap<>();
    return argb -> nearest.computeIfAbsent(argb, target::fromArgb);
  }
}
