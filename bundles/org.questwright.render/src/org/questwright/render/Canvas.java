package org.questwright.render;

import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/** Paints GUIs and text boxes onto a bitmap. Colours are ARGB, and everything is clipped. */
public final class Canvas {
  private final Bitmap bitmap;
  private final Palette palette;
  private int left;
  private int top;
  private int right;
  private int bottom;

  /** Paints on a bitmap, with the palette that indexed pictures are to be shown in. */
  public Canvas(Bitmap bitmap, Palette palette) {
    this.bitmap = bitmap;
    this.palette = palette;
    unclip();
  }

  public Bitmap bitmap() {
    return bitmap;
  }

  public void clip(int x, int y, int width, int height) {
    left = Math.max(0, x);
    top = Math.max(0, y);
    right = Math.min(bitmap.width(), x + width);
    bottom = Math.min(bitmap.height(), y + height);
  }

  public void unclip() {
    clip(0, 0, bitmap.width(), bitmap.height());
  }

  public void fill(int argb, int x, int y, int width, int height) {
    for (int row = Math.max(top, y); row < Math.min(bottom, y + height); row++) {
      for (int column = Math.max(left, x); column < Math.min(right, x + width); column++) {
        blend(column, row, argb);
      }
    }
  }

  /** Draws the inside edge of a rectangle. */
  public void frame(int argb, int x, int y, int width, int height, int thickness) {
    fill(argb, x, y, width, thickness);
    fill(argb, x, y + height - thickness, width, thickness);
    fill(argb, x, y, thickness, height);
    fill(argb, x + width - thickness, y, thickness, height);
  }

  /** Draws an edge that is lit from the top left. */
  public void bevel(int light, int shade, int x, int y, int width, int height) {
    frame(shade, x, y, width, height, 1);
    fill(light, x, y, width, 1);
    fill(light, x, y, 1, height);
  }

  /** Colours every other pixel of a rectangle, which greys out what is under it. */
  public void checker(int argb, int x, int y, int width, int height) {
    for (int row = Math.max(top, y); row < Math.min(bottom, y + height); row++) {
      for (int column = Math.max(left, x); column < Math.min(right, x + width); column++) {
        if ((row - y + column - x) % 2 == 0) {
          blend(column, row, argb);
        }
      }
    }
  }

  /** Draws a picture, in which palette index 0 is transparent. */
  public void draw(Picture picture, int x, int y) {
    draw(picture, x, y, picture.width(), picture.height(), false);
  }

  public void draw(Picture picture, int x, int y, int width, int height, boolean flipped) {
    for (int row = Math.max(top, y); row < Math.min(bottom, y + height); row++) {
      int sourceY = (int) ((long) (row - y) * picture.height() / height);
      for (int column = Math.max(left, x); column < Math.min(right, x + width); column++) {
        int sourceX = (int) ((long) (column - x) * picture.width() / width);
        blend(
            column,
            row,
            pixel(picture, flipped ? picture.width() - 1 - sourceX : sourceX, sourceY));
      }
    }
  }

  /** Repeats a picture over a rectangle, from its top left corner. */
  public void tile(Picture picture, int x, int y, int width, int height) {
    for (int row = Math.max(top, y); row < Math.min(bottom, y + height); row++) {
      for (int column = Math.max(left, x); column < Math.min(right, x + width); column++) {
        blend(
            column,
            row,
            pixel(picture, (column - x) % picture.width(), (row - y) % picture.height()));
      }
    }
  }

  /** Replaces a pixel, without blending. */
  public void set(int argb, int x, int y) {
    if (x >= left && x < right && y >= top && y < bottom) {
      bitmap.set(x, y, argb);
    }
  }

  private int pixel(Picture picture, int x, int y) {
    if (picture instanceof IndexedBitmap indexed) {
      int index = indexed.indices().get(x, y);
      return index == 0 ? 0 : Pixels.OPAQUE | palette.color(index);
    }
    return picture.toBitmap().get(x, y);
  }

  private void blend(int x, int y, int argb) {
    if (argb >>> 24 != 0) {
      int at = y * bitmap.width() + x;
      bitmap.pixels()[at] = Pixels.over(argb, bitmap.pixels()[at]);
    }
  }
}
