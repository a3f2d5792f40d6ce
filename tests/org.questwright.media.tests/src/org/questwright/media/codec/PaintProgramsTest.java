package org.questwright.media.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.awt.Images;
import org.questwright.media.samples.FileBuilder;
import org.questwright.media.samples.Samples;

/** Pictures and masks keep their look, however a paint program, camera or optimiser saved them. */
public class PaintProgramsTest {
  private static final int GREY = 0;
  private static final int RGB = 2;
  private static final int GREY_ALPHA = 4;
  private static final int RGBA = 6;

  @Test
  public void everyColourTypeAndDepthOfPngShowsItsValues() throws IOException {
    assertPixels("ffffffff ff000000", png(GREY, 1, "80", ""));
    assertPixels("ff555555 ffaaaaaa", png(GREY, 2, "60", ""));
    assertPixels("ff444444 ffcccccc", png(GREY, 4, "4c", ""));
    assertPixels("ff404040 ffc0c0c0", png(GREY, 8, "40c0", ""));
    assertPixels("ff404040 ffc0c0c0", png(GREY, 16, "4040c0c0", ""));
    assertPixels("80404040 ffc0c0c0", png(GREY_ALPHA, 8, "4080c0ff", ""));
    assertPixels("80404040 ffc0c0c0", png(GREY_ALPHA, 16, "40408080c0c0ffff", ""));
    assertPixels("ff102030 ff405060", png(RGB, 16, "101020203030404050506060", ""));
    assertPixels("80102030 ff405060", png(RGBA, 16, "1010202030308080404050506060ffff", ""));
  }

  @Test
  public void aPngsKeyColourIsTransparentAtEveryDepth() throws IOException {
    assertPixels("0 ff000000", png(GREY, 1, "80", "0001"));
    assertPixels("0 ffaaaaaa", png(GREY, 2, "60", "0001"));
    assertPixels("ff444444 0", png(GREY, 4, "4c", "000c"));
    assertPixels("0 ffc0c0c0", png(GREY, 8, "40c0", "0040"));
    assertPixels("0 ffc0c0c0", png(GREY, 16, "4040c0c0", "4040"));
    assertPixels("0 ff405060", png(RGB, 8, "102030405060", "001000200030"));
  }

  @Test
  public void aPhotographIsTurnedAsItsCameraSays() throws IOException {
    BufferedImage stored = new BufferedImage(32, 16, BufferedImage.TYPE_BYTE_GRAY);
    IntStream.range(0, 64).forEach(at -> stored.getRaster().setSample(at % 8, at / 8, 0, 255));
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(stored, "jpg", jpeg);
    List<String> whiteCorners = new ArrayList<>();
    for (int code = 1; code <= 8; code++) {
      byte[] turned =
          new FileBuilder()
              .bytes(0xFF, 0xD8, 0xFF, 0xE1, 0, 34)
              .text("Exif\0\0II*\0")
              .longs(8)
              .words(1, 0x112, 3)
              .longs(1, code, 0)
              .raw(Arrays.copyOfRange(jpeg.toByteArray(), 2, jpeg.size()))
              .build();
      Bitmap shown = Images.read(turned).toBitmap();
      int at =
          IntStream.range(0, 512)
              .filter(pixel -> (shown.pixels()[pixel] & 0xFF) > 128)
              .min()
              .orElseThrow();
      whiteCorners.add(shown.width() + ":" + at % shown.width() + "," + at / shown.width());
    }
    assertEquals(
        List.of("32:0,0", "32:24,0", "32:24,8", "32:0,8", "16:0,0", "16:8,0", "16:8,24", "16:0,24"),
        whiteCorners);
  }

  @Test
  public void aJpegForPrintShowsItsColour() throws MediaException {
    int pixel = Images.read(Samples.read("print.jpg")).toBitmap().get(4, 4);
    assertArrayEquals(
        new float[] {200, 100, 50},
        new float[] {pixel >> 16 & 0xFF, pixel >> 8 & 0xFF, pixel & 0xFF},
        2);
  }

  @Test
  public void aGifKeepsItsDelaysAndItsSizeWhenItsFramesAreCropped() throws MediaException {
    assertEquals(
        List.of(50, 300, 100),
        Images.readAnimation(gif(5, 30, 0)).stream().map(TimedPicture::milliseconds).toList());
    assertArrayEquals(
        new int[] {0, 0xFFFF0000, 0}, Images.readFrames(gif(0)).get(0).toBitmap().pixels());
  }

  @Test
  public void aMaskKeepsItsAreasWithAnyOrderOfItsPaletteOrWithNone() throws MediaException {
    byte[] areas = {0, 1, 4, (byte) 200};
    IndexedBitmap saved = (IndexedBitmap) Images.read(Images.toPng(new Mask(4, 1, areas)));
    int[] colors = saved.toBitmap().pixels();
    IndexedBitmap reordered =
        new IndexedBitmap(
            new Mask(4, 1, new byte[] {3, 2, 1, 0}),
            new Palette(colors[3], colors[2], colors[1], colors[0]));
    assertArrayEquals(areas, Images.readMask(Images.toPng(reordered)).values());
    assertArrayEquals(areas, Images.readMask(Images.toPng(saved.toBitmap())).values());
  }

  @Test
  public void aMaskWithAPaletteOfItsOwnGoesByIndex() throws MediaException {
    byte[] areas = {0, 1, 2};
    Palette own = new Palette(0xFFFFFFFF, 0xFF808080, 0xFF000000);
    assertArrayEquals(
        areas,
        Images.readMask(Images.toPng(new IndexedBitmap(new Mask(3, 1, areas), own))).values());
  }

  @Test
  public void aColourThatIsNoAreasIsNamedWithItsPlace() {
    byte[] smoothed = Images.toPng(new Bitmap(2, 1, new int[] {0xFF000000, 0xFF123456}));
    String message =
        assertThrows(MediaException.class, () -> Images.readMask(smoothed)).getMessage();
    assertEquals("the colour #123456 at 1,0 is no area's", message.split(";")[0]);
  }

  private static void assertPixels(String expected, byte[] file) throws MediaException {
    assertEquals(
        expected,
        IntStream.of(Images.read(file).toBitmap().pixels())
            .mapToObj(argb -> Integer.toHexString(argb >>> 24 == 0 ? 0 : argb))
            .collect(Collectors.joining(" ")));
  }

  /** Makes a file of 3x1 pixels whose frames are each one red pixel in the middle. */
  private static byte[] gif(int... hundredths) {
    FileBuilder file =
        new FileBuilder().text("GIF89a").words(3, 1).bytes(0x80, 0, 0, 255, 0, 0, 0, 0, 0);
    for (int delay : hundredths) {
      file.bytes(0x21, 0xF9, 4, 0)
          .words(delay, 0)
          .bytes(0x2C)
          .words(1, 0, 1, 1)
          .bytes(0, 2, 2, 0x44, 1, 0);
    }
    return file.bytes(0x3B).build();
  }

  /** Makes a file of two pixels. The row and the transparent colour are in hexadecimal. */
  private static byte[] png(int type, int depth, String row, String key) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(HexFormat.of().parseHex("00" + row));
    }
    FileBuilder file = new FileBuilder().text("\211PNG\r\n\032\n");
    file.raw(
        chunk(
            "IHDR",
            HexFormat.of().parseHex("0000000200000001%02x%02x000000".formatted(depth, type))));
    if (!key.isEmpty()) {
      file.raw(chunk("tRNS", HexFormat.of().parseHex(key)));
    }
    return file.raw(chunk("IDAT", packed.toByteArray())).raw(chunk("IEND", new byte[0])).build();
  }

  private static byte[] chunk(String name, byte[] content) {
    ByteBuffer chunk =
        ByteBuffer.allocate(content.length + 12)
            .putInt(content.length)
            .put(name.getBytes(ISO_8859_1))
            .put(content);
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), 4, content.length + 4);
    return chunk.putInt((int) sum.getValue()).array();
  }
}
