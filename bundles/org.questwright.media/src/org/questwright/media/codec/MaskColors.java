package org.questwright.media.codec;

import java.util.stream.IntStream;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/**
 * The colour that each area has in a mask's file. Paint programs and optimisers reorder or drop a
 * palette, but keep the colours, so these tell the areas wherever a file has them.
 */
public final class MaskColors {
  public static final Palette PALETTE =
      new Palette(IntStream.range(0, Palette.SIZE).map(MaskColors::colorOf).toArray());

  /** The red of an area times this gives back its number. */
  private static final int INVERSE_OF_RED = 215;

  private static final int NO_AREA = -1;

  private MaskColors() {}

  /** Returns the areas of a picture: by our colours, or in a palette of other colours by index. */
  public static Mask areasOf(Picture picture) throws MediaException {
    if (picture instanceof IndexedBitmap indexed && !isReordered(indexed)) {
      return indexed.indices();
    }
    int[] pixels = picture.toBitmap().pixels();
    Mask mask = new Mask(picture.width(), picture.height());
    for (int at = 0; at < pixels.length; at++) {
      int area = pixels[at] >>> 24 == 0 ? 0 : areaOf(pixels[at]);
      if (area == NO_AREA) {
        throw new MediaException(
            ("the colour #%06X at %d,%d is no area's; paint a mask in the colours that it has,"
                    + " without smoothing, or save it with a palette whose indices are the area"
                    + " numbers")
                .formatted(pixels[at] & 0xFFFFFF, at % mask.width(), at / mask.width()));
      }
      mask.values()[at] = (byte) area;
    }
    return mask;
  }

  /** Every 32nd area has a plain colour such as black or grey, which any palette may have. */
  private static boolean isReordered(IndexedBitmap picture) {
    boolean[] used = new boolean[Palette.SIZE];
    for (byte index : picture.indices().values()) {
      used[index & 0xFF] = true;
    }
    return IntStream.range(0, Palette.SIZE)
        .anyMatch(
            index -> {
              int area = areaOf(picture.palette().color(index));
              return used[index] && area != NO_AREA && area != index && area % 32 != 0;
            });
  }

  /** Odd multipliers give every area a colour of its own, and neighbours very different ones. */
  private static int colorOf(int area) {
    return Palette.rgb(area * 231 & 0xFF, area * 97 & 0xFF, area * 165 & 0xFF);
  }

  private static int areaOf(int argb) {
    int area = (argb >> 16) * INVERSE_OF_RED & 0xFF;
    return colorOf(area) == argb ? area : NO_AREA;
  }
}
