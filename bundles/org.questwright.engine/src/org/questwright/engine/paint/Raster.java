package org.questwright.engine.paint;

import java.util.Arrays;
import org.questwright.engine.world.Colors;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.render.Pixels;
import org.questwright.script.runtime.ScriptError;

/**
 * Reads and sets the pixels of a picture of either kind. A pixel's value is a palette index or
 * ARGB, and 0 is transparent in both.
 *
 * @param palette the colours that indices stand for
 */
public record Raster(Picture picture, Palette palette) {
  public int width() {
    return picture.width();
  }

  public int height() {
    return picture.height();
  }

  public boolean isIndexed() {
    return picture instanceof IndexedBitmap;
  }

  /** Returns a transparent raster of the same kind. */
  Raster blank(long width, long height) {
    return blank(width, height, isIndexed(), palette);
  }

  static Raster blank(long width, long height, boolean indexed, Palette palette) {
    if (width < 1 || height < 1 || width > Picture.MAX_PIXELS / height) {
      throw new ScriptError("a sprite cannot be " + width + "x" + height + " pixels");
    }
    return new Raster(
        indexed
            ? new IndexedBitmap(new Mask((int) width, (int) height), palette)
            : new Bitmap((int) width, (int) height),
        palette);
  }

  /** Returns a pixel, which is transparent outside the picture. */
  public int get(int x, int y) {
    return picture instanceof IndexedBitmap indexed
        ? indexed.indices().get(x, y)
        : picture.toBitmap().get(x, y);
  }

  public void set(int x, int y, int value) {
    if (picture instanceof IndexedBitmap indexed) {
      indexed.indices().set(x, y, value);
    } else {
      picture.toBitmap().set(x, y, value);
    }
  }

  /** Sets what there is of a rectangle, whose edges are all part of it. */
  public void fill(int value, long left, long top, long right, long bottom) {
    int from = (int) Math.max(0, Math.min(left, width()));
    int to = (int) Math.max(from, Math.min(right + 1, width()));
    for (long y = Math.max(0, top); y <= Math.min(bottom, height() - 1); y++) {
      int row = (int) y * width();
      if (picture instanceof IndexedBitmap indexed) {
        Arrays.fill(indexed.indices().values(), row + from, row + to, (byte) value);
      } else {
        Arrays.fill(picture.toBitmap().pixels(), row + from, row + to, value);
      }
    }
  }

  int toArgb(int value) {
    return !isIndexed() || value == 0 ? value : Pixels.OPAQUE | palette.color(value);
  }

  int fromArgb(int argb) {
    if (!isIndexed()) {
      return argb;
    }
    return argb >>> 24 < 128 ? 0 : Colors.nearestSlot(palette, argb);
  }
}
