package org.questwright.media.plain;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;

/** Checks the BMP and PCX codecs against each other, against ImageIO and against damage. */
public class PlainImagesTest {
  private final Random random = new Random(7);

  @Test
  public void picturesOfEveryWidthSurviveBothFormats() throws MediaException {
    for (int width = 1; width <= 9; width++) {
      for (Picture picture : List.of(trueColor(width * 15, 3), indexed(width * 15, 3))) {
        assertSamePicture(picture, PlainImages.read(PlainImages.toBmp(picture)));
        assertSamePicture(picture, PlainImages.read(PlainImages.toPcx(picture)));
        assertSamePicture(picture, Images.read(PlainImages.toBmp(picture)));
      }
    }
  }

  @Test
  public void readsTheKindsOfBmpThatImageIoWrites() throws IOException, MediaException {
    for (byte[] file :
        List.of(
            bmp(paletted(1), "BI_RGB"),
            bmp(paletted(4), "BI_RGB"),
            bmp(paletted(8), "BI_RGB"),
            bmp(paletted(8), "BI_RLE8"),
            bmp(direct(BufferedImage.TYPE_3BYTE_BGR), "BI_RGB"),
            bmp(direct(BufferedImage.TYPE_INT_RGB), "BI_BITFIELDS"),
            bmp(direct(BufferedImage.TYPE_USHORT_555_RGB), "BI_RGB"),
            bmp(direct(BufferedImage.TYPE_USHORT_565_RGB), "BI_BITFIELDS"))) {
      assertSamePicture(Images.read(file), PlainImages.read(file));
    }
  }

  @Test
  public void unpacksRunsOfFourBits() throws MediaException {
    ByteBuffer file =
        ByteBuffer.wrap(Arrays.copyOf(PlainImages.toBmp(indexed(6, 1)), 1090))
            .order(ByteOrder.LITTLE_ENDIAN);
    file.putShort(28, (short) 4)
        .putInt(30, 2)
        .put(1078, HexFormat.of().parseHex("031200034560" + "0001"));
    assertArrayEquals(
        new byte[] {1, 2, 1, 4, 5, 6},
        ((IndexedBitmap) PlainImages.read(file.array())).indices().values());
  }

  @Test
  public void aPcxFileHasTheStandardHeaderAndRuns() throws MediaException {
    byte[] file =
        PlainImages.toPcx(
            new IndexedBitmap(new Mask(4, 1, new byte[] {7, 7, 7, (byte) 200}), new Palette()));
    assertEquals("0a0501080000000003000000", HexFormat.of().formatHex(file, 0, 12));
    assertEquals("c307c1c80c", HexFormat.of().formatHex(file, 128, 133));
    assertEquals(133 + 768, file.length);
  }

  @Test
  public void aCutOffFileIsRefused() throws MediaException {
    for (byte[] file :
        List.of(
            PlainImages.toBmp(indexed(5, 4)),
            PlainImages.toPcx(indexed(5, 4)),
            PlainImages.toPcx(trueColor(5, 4)))) {
      for (int length = 0; length < file.length; length++) {
        byte[] cut = Arrays.copyOf(file, length);
        assertThrows(MediaException.class, () -> PlainImages.read(cut));
      }
    }
  }

  @Test
  public void aDamagedHeaderGivesAPictureOrAMessage() throws MediaException {
    int refused = 0;
    for (byte[] whole :
        List.of(PlainImages.toBmp(indexed(5, 4)), PlainImages.toPcx(trueColor(5, 4)))) {
      for (int i = 0; i < 1000; i++) {
        byte[] file = whole.clone();
        file[random.nextInt(70)] = (byte) random.nextInt();
        try {
          assertTrue(PlainImages.read(file).width() > 0);
        } catch (MediaException expected) {
          refused++;
        }
      }
    }
    assertTrue(refused > 100);
  }

  private Bitmap trueColor(int width, int height) {
    return new Bitmap(
        width,
        height,
        IntStream.range(0, width * height)
            .map(i -> 0xFF000000 | (i < width ? 0xC0FFEE : random.nextInt()))
            .toArray());
  }

  private IndexedBitmap indexed(int width, int height) {
    byte[] indices = new byte[width * height];
    random.nextBytes(indices);
    return new IndexedBitmap(
        new Mask(width, height, indices),
        new Palette(random.ints(256).map(rgb -> 0xFF000000 | rgb).toArray()));
  }

  private BufferedImage paletted(int bits) {
    IndexColorModel model =
        new IndexColorModel(
            bits, 1 << bits, random.ints(1 << bits).toArray(), 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(
            13,
            5,
            bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY,
            model);
    image.getRaster().setPixels(0, 1, 13, 4, random.ints(13 * 4, 0, 1 << bits).toArray());
    return image;
  }

  private BufferedImage direct(int type) {
    BufferedImage image = new BufferedImage(13, 5, type);
    image.setRGB(0, 0, 13, 5, random.ints(13 * 5).toArray(), 0, 13);
    return image;
  }

  private static byte[] bmp(BufferedImage image, String compression) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("bmp").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionType(compression);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    }
    return file.toByteArray();
  }

  private static void assertSamePicture(Picture expected, Picture actual) {
    assertEquals(expected.getClass(), actual.getClass());
    assertEquals(expected.width(), actual.width());
    assertArrayEquals(expected.toBitmap().pixels(), actual.toBitmap().pixels());
  }
}
