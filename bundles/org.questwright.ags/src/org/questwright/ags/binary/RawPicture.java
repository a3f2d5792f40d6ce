package org.questwright.ags.binary;

import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/**
 * Pixels as AGS stores them: palette indices, 5-6-5 colours, or blue, green, red and maybe alpha.
 *
 * @param depth the bytes in a pixel
 */
public record RawPicture(int width, int height, int depth, byte[] data) {
  private static final int OPAQUE = 0xFF000000;

  /** The colour that is transparent in a sprite without alpha. */
  public static final int MAGENTA = 0xFFFF00FF;

  /** Converts a sprite, in which magenta is transparent. */
  public Picture toSprite(Palette palette, boolean hasAlpha) {
    Picture picture = convert(palette.with(0, palette.color(0) & ~OPAQUE), hasAlpha && depth == 4);
    if (picture instanceof Bitmap bitmap) {
      int[] pixels = bitmap.pixels();
      for (int i = 0; i < pixels.length; i++) {
        boolean keyed = !(hasAlpha && depth == 4) && pixels[i] == MAGENTA;
        pixels[i] = keyed || pixels[i] >>> 24 == 0 ? 0 : pixels[i];
      }
    }
    return picture;
  }

  public Picture toBackground(Palette palette) {
    return convert(palette, false);
  }

  private Picture convert(Palette palette, boolean keepAlpha) {
    if (depth == 1) {
      return new IndexedBitmap(new Mask(width, height, data), palette);
    }
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int value = 0;
      for (int part = 0; part < depth; part++) {
        value |= (data[i * depth + part] & 0xFF) << 8 * part;
      }
      pixels[i] = depth == 2 ? Palette.fromRgb565(value) : keepAlpha ? value : value | OPAQUE;
    }
    return new Bitmap(width, height, pixels);
  }
}
