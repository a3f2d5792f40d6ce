package org.questwright.media.codec;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Memory;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.media.plain.PlainImages;

/** Reads PNG, BMP, GIF and JPEG files and writes PNG files, keeping palette indices as they are. */
public final class Images {
  /** Takes what is wanted from an opened file. */
  private interface Decoding<T> {
    T from(ImageReader reader) throws IOException;
  }

  private Images() {}

  /** Decodes an image file, whose format is told by its content. */
  public static Picture read(byte[] file) throws MediaException {
    return decode(file, Images::first);
  }

  /** Decodes an image file or a PCX file. A GIF gives each of its frames, as a viewer shows it. */
  public static List<Picture> readFrames(byte[] file) throws MediaException {
    if (PlainImages.isPcx(file)) {
      return List.of(PlainImages.read(file));
    }
    return decode(
        file,
        reader ->
            reader.getFormatName().equalsIgnoreCase("gif") && reader.getNumImages(true) > 1
                ? GifFrames.read(reader)
                : List.of(first(reader)));
  }

  private static Picture first(ImageReader reader) throws IOException {
    Picture.checkSize(reader.getWidth(0), reader.getHeight(0));
    // The JPEG decoder only warns of a file that ends early, and makes the rest grey.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(String.valueOf(warning)));
    BufferedImage image = reader.read(0);
    if (warnings.stream().anyMatch(warning -> warning.contains("premature end of data"))) {
      throw new MediaException("the image is damaged or cut off");
    }
    return toPicture(image);
  }

  private static <T> T decode(byte[] file, Decoding<T> decoding) throws MediaException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new MediaException("this is not a PNG, BMP, GIF or JPEG image");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, false, true);
        return decoding.from(reader);
      } finally {
        reader.dispose();
      }
    } catch (MediaException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // ImageIO reports damage with all manner of unchecked exceptions.
      throw new MediaException("the image is damaged or cut off");
    } catch (OutOfMemoryError e) {
      throw new MediaException("the image is damaged, or " + Memory.LACKING);
    }
  }

  /** Decodes an image whose palette indices are area numbers. */
  public static Mask readMask(byte[] file) throws MediaException {
    if (read(file) instanceof IndexedBitmap indexed) {
      return indexed.indices();
    }
    throw new MediaException(
        "a mask must be an image with a palette, whose indices are the area numbers");
  }

  public static byte[] toPng(Picture picture) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(toImage(picture), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** Encodes a mask with a colour for each area, so that a paint program shows them apart. */
  public static byte[] toPng(Mask mask) {
    int[] colors = new int[Palette.SIZE];
    for (int area = 0; area < colors.length; area++) {
      // Odd multipliers give every area a colour of its own, and neighbours very different ones.
      colors[area] = Palette.rgb(area * 231 & 0xFF, area * 97 & 0xFF, area * 165 & 0xFF);
    }
    return toPng(new IndexedBitmap(mask, new Palette(colors)));
  }

  static Picture toPicture(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    if (!(image.getColorModel() instanceof IndexColorModel model)) {
      return new Bitmap(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    }
    int[] colors = new int[model.getMapSize()];
    model.getRGBs(colors);
    byte[] indices = (byte[]) image.getRaster().getDataElements(0, 0, width, height, null);
    return new IndexedBitmap(new Mask(width, height, indices), new Palette(colors));
  }

  private static BufferedImage toImage(Picture picture) {
    int width = picture.width();
    int height = picture.height();
    if (picture instanceof IndexedBitmap indexed) {
      int[] colors = indexed.palette().toArray();
      IndexColorModel model = new IndexColorModel(8, Palette.SIZE, colors, 0, true, -1, 0);
      BufferedImage image =
          new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
      image.getRaster().setDataElements(0, 0, width, height, indexed.indices().values());
      return image;
    }
    int[] pixels = picture.toBitmap().pixels();
    boolean opaque = Arrays.stream(pixels).allMatch(argb -> argb >>> 24 == 0xFF);
    // The image shares the pixels, as a copy of a large picture may not fit into the memory.
    DirectColorModel model =
        new DirectColorModel(opaque ? 24 : 32, 0xFF0000, 0xFF00, 0xFF, opaque ? 0 : 0xFF000000);
    WritableRaster raster =
        Raster.createPackedRaster(
            new DataBufferInt(pixels, pixels.length), width, height, width, model.getMasks(), null);
    return new BufferedImage(model, raster, false, null);
  }
}
