package org.questwright.media.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;

/** Pictures keep their pixels, alpha and palette indices, and damage is told plainly. */
public class ImagesTest {
  @Test
  public void trueColourKeepsItsAlpha() throws MediaException {
    int[] pixels = {0, 0x80FF0000, 0xFF00FF00, 0xFF123456};
    Picture read = Images.read(Images.toPng(new Bitmap(2, 2, pixels)));
    assertArrayEquals(pixels, read.toBitmap().pixels());
  }

  @Test
  public void maskWithTransparentEntryKeepsItsIndices() throws MediaException {
    byte[] areas = {0, 1, 30};
    byte[] png = Images.toPng(new IndexedBitmap(new Mask(3, 1, areas), new Palette(0)));
    assertArrayEquals(areas, Images.readMask(png).values());
  }

  @Test
  public void transparentEntryNeedNotBeTheFirst() throws MediaException {
    Palette palette = new Palette().with(3, 0x00FF00FF);
    byte[] png = Images.toPng(new IndexedBitmap(new Mask(2, 1, new byte[] {0, 3}), palette));
    Bitmap read = Images.read(png).toBitmap();
    assertEquals(List.of(255, 0), List.of(read.get(0, 0) >>> 24, read.get(1, 0) >>> 24));
  }

  @Test
  public void cutOffForeignAndAbsurdImagesAreRefused() {
    byte[] png = Images.toPng(new Bitmap(40, 40, new Random(1).ints(1600).toArray()));
    assertEquals("the image is damaged or cut off", refusal(Arrays.copyOf(png, 200)));
    assertEquals(
        "this is not a PNG, BMP, GIF or JPEG image", refusal("hello there".getBytes(UTF_8)));
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000);
    assertEquals("a picture cannot be 40000x40000 pixels", refusal(png));
  }

  private static String refusal(byte[] file) {
    return assertThrows(MediaException.class, () -> Images.read(file)).getMessage();
  }
}
