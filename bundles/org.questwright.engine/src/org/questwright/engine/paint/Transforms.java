package org.questwright.engine.paint;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.questwright.media.Palette;
import org.questwright.render.Pixels;
import org.questwright.render.Shading;

/** Makes changed copies of rasters. */
public final class Transforms {
  private Transforms() {}

  /** Returns a rectangle of a raster, which is transparent where it reaches outside. */
  public static Raster part(Raster source, int x, int y, int width, int height) {
    return moved(source, width, height, (column, row) -> source.get(x + column, y + row));
  }

  public static Raster resized(Raster source, int width, int height) {
    return moved(
        source,
        width,
        height,
        (x, y) ->
            source.get(
                (int) ((long) x * source.width() / width),
                (int) ((long) y * source.height() / height)));
  }

  public static Raster flipped(Raster source, boolean flipX, boolean flipY) {
    int width = source.width();
    int height = source.height();
    return moved(
        source,
        width,
        height,
        (x, y) -> source.get(flipX ? width - 1 - x : x, flipY ? height - 1 - y : y));
  }

  /** Turns a raster clockwise about its middle, into one that just holds it. */
  public static Raster rotated(Raster source, int degrees) {
    double sin = Math.abs(StrictMath.sin(Math.toRadians(degrees)));
    double cos = Math.abs(StrictMath.cos(Math.toRadians(degrees)));
    return rotated(
        source,
        degrees,
        Math.max(1, (int) (cos * source.width() + sin * source.height())),
        Math.max(1, (int) (sin * source.width() + cos * source.height())));
  }

  public static Raster rotated(Raster source, int degrees, int width, int height) {
    double sin = StrictMath.sin(Math.toRadians(degrees));
    double cos = StrictMath.cos(Math.toRadians(degrees));
    return moved(
        source,
        width,
        height,
        (x, y) -> {
          double dx = x + 0.5 - width / 2.0;
          double dy = y + 0.5 - height / 2.0;
          return source.get(
              (int) Math.floor(cos * dx + sin * dy + source.width() / 2.0),
              (int) Math.floor(cos * dy - sin * dx + source.height() / 2.0));
        });
  }

  /** Gives each pixel a colour's hue at its own brightness. Both amounts are percentages. */
  public static Raster tinted(Raster source, int rgb, int saturation, int luminance) {
    return recolored(source, argb -> Shading.tint(argb, rgb, saturation, luminance));
  }

  /** Makes every pixel that shows at all opaque. */
  public static Raster withoutAlpha(Raster source) {
    return source.isIndexed() ? source : recolored(source, argb -> Pixels.OPAQUE | argb);
  }

  /** Gives the pixels that show the alpha of another raster's. */
  public static Raster masked(Raster source, Raster mask) {
    return moved(
        source,
        source.width(),
        source.height(),
        (x, y) -> {
          int alpha = mask.toArgb(mask.get(x, y)) & Pixels.OPAQUE;
          int value = source.get(x, y);
          if (alpha == 0 || source.toArgb(value) >>> 24 == 0) {
            return 0;
          }
          return source.isIndexed() ? value : alpha | value & 0xFFFFFF;
        });
  }

  /** Changes the ARGB of each pixel that shows. */
  static Raster recolored(Raster source, IntUnaryOperator change) {
    IntUnaryOperator pixel =
        value ->
            source.toArgb(value) >>> 24 == 0
                ? 0
                : source.fromArgb(change.applyAsInt(source.toArgb(value)));
    int[] slots = IntStream.range(0, source.isIndexed() ? Palette.SIZE : 0).map(pixel).toArray();
    return moved(
        source,
        source.width(),
        source.height(),
        (x, y) ->
            source.isIndexed() ? slots[source.get(x, y)] : pixel.applyAsInt(source.get(x, y)));
  }

  private static Raster moved(Raster source, int width, int height, IntBinaryOperator pixelAt) {
    Raster result = source.blank(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        result.set(x, y, pixelAt.applyAsInt(x, y));
      }
    }
    return result;
  }
}
