package org.questwright.edit.art;

import java.util.Arrays;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Picture;
import org.questwright.render.Pixels;

/** Which pixels of an imported picture are not drawn. */
public enum Transparency {
  AS_IS("As in the file, or else magenta"),
  TOP_LEFT("Color of the top left pixel"),
  TOP_RIGHT("Color of the top right pixel"),
  BOTTOM_LEFT("Color of the bottom left pixel"),
  BOTTOM_RIGHT("Color of the bottom right pixel"),
  MAGENTA("Magenta"),
  INDEX_ZERO("Palette index 0"),
  NONE("None");

  private static final int PURE_MAGENTA = 0xFFFF00FF;

  private final String title;

  Transparency(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Returns a picture in true colour, with these pixels clear. */
  public Bitmap apply(Picture picture) {
    Bitmap result = picture.toBitmap().copy();
    int right = result.width() - 1;
    int bottom = result.height() - 1;
    int key =
        switch (this) {
          case TOP_LEFT -> result.get(0, 0);
          case TOP_RIGHT -> result.get(right, 0);
          case BOTTOM_LEFT -> result.get(0, bottom);
          case BOTTOM_RIGHT -> result.get(right, bottom);
          case MAGENTA -> PURE_MAGENTA;
          case AS_IS ->
              Arrays.stream(result.pixels()).allMatch(argb -> argb >>> 24 == 0xFF)
                  ? PURE_MAGENTA
                  : 0;
          case INDEX_ZERO, NONE -> 0;
        };
    int[] pixels = result.pixels();
    for (int at = 0; at < pixels.length; at++) {
      boolean clear =
          pixels[at] == key
              || pixels[at] >>> 24 == 0
              || this == INDEX_ZERO
                  && picture instanceof IndexedBitmap indexed
                  && indexed.indices().values()[at] == 0;
      pixels[at] = this == NONE ? pixels[at] | Pixels.OPAQUE : clear ? 0 : pixels[at];
    }
    return result;
  }
}
