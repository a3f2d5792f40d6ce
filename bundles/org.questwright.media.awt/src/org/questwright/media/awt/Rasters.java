package org.questwright.media.awt;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.function.ToIntFunction;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;

/** Converts what ImageIO has decoded into pictures, with the values that the file stores. */
final class Rasters {
  private Rasters() {}

  static Picture toPicture(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    ColorModel model = image.getColorModel();
    if (model instanceof IndexColorModel indexed && indexed.getMapSize() <= Palette.SIZE) {
      int[] colors = new int[indexed.getMapSize()];
      indexed.getRGBs(colors);
      byte[] indices = (byte[]) image.getRaster().getDataElements(0, 0, width, height, null);
      return new IndexedBitmap(new Mask(width, height, indices), new Palette(colors));
    }
    return model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
        ? fromGrey(image.getRaster())
        : new Bitmap(width, height, image.getRGB(0, 0, width, height, null, 0, width));
  }

  /** Java takes greys for linear light, and would brighten them. Paint programs do not. */
  private static Bitmap fromGrey(Raster raster) {
    long white = (1L << raster.getSampleModel().getSampleSize(0)) - 1;
    return convert(
        raster,
        samples -> {
          int grey = (int) ((samples[0] * 255L + white / 2) / white);
          int alpha = samples.length > 1 ? (int) ((samples[1] * 255L + white / 2) / white) : 255;
          return alpha << 24 | grey * 0x010101;
        });
  }

  /**
   * Converts the raw samples of a JPEG file for print, in which 255 stands for no ink.
   *
   * @param ycck whether the first three are luma and chroma, and not the inks themselves
   */
  static Bitmap fromInks(Raster raster, boolean ycck) {
    return convert(
        raster,
        samples -> {
          double blue = samples[1] - 128;
          double red = samples[2] - 128;
          double light = samples[3] / 255.0;
          return Palette.rgb(
              level(light, ycck ? 255 - (samples[0] + 1.402 * red) : samples[0]),
              level(light, ycck ? 255 - (samples[0] - 0.3441 * blue - 0.7141 * red) : samples[1]),
              level(light, ycck ? 255 - (samples[0] + 1.772 * blue) : samples[2]));
        });
  }

  private static int level(double light, double value) {
    return (int) Math.round(light * Math.max(0, Math.min(255, value)));
  }

  private static Bitmap convert(Raster raster, ToIntFunction<int[]> color) {
    Bitmap picture = new Bitmap(raster.getWidth(), raster.getHeight());
    int[] samples = new int[raster.getNumBands()];
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        picture.set(x, y, color.applyAsInt(raster.getPixel(x, y, samples)));
      }
    }
    return picture;
  }
}
