package org.questwright.media.codec;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.Test;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.media.samples.Damage;

/** A damaged image or font is refused with a reason, or gives pictures of a sound size. */
public class DamagedPictureTest {
  private static final int COPIES = Integer.getInteger("questwright.mutations", 150);

  @Test
  public void imagesAreRefusedOrRead() throws IOException {
    for (String format : List.of("png", "gif", "bmp", "jpg")) {
      for (int type : new int[] {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_INDEXED}) {
        BufferedImage image = new BufferedImage(5, 4, type);
        image.setRGB(1, 1, 0xFFFF0000);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, file));
        Damage.assertSurvives(
            file.toByteArray(),
            COPIES / 4,
            damaged -> {
              for (Picture frame : Images.readFrames(damaged)) {
                Picture.checkSize(frame.width(), frame.height());
                assertEquals(frame.width() * frame.height(), frame.toBitmap().pixels().length);
              }
            });
      }
    }
  }

  @Test
  public void cutOffJpegIsRefusedThoughItsDecoderWouldFillItWithGrey() throws IOException {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(image, "jpg", file);
    assertEquals(64, Images.read(file.toByteArray()).width());
    assertThrows(
        MediaException.class,
        () -> Images.read(Arrays.copyOf(file.toByteArray(), file.size() - 500)));
  }

  @Test
  public void bitmapFontsAreRefusedOrDrawn() {
    Glyph glyph = new Glyph(3, 0, 0, new Mask(2, 2, new byte[] {-1, 0, 0, -1}));
    Damage.assertSurvives(
        Bdf.write("a", new BitmapFont(2, Map.of(65, glyph, 66, glyph))),
        COPIES * 4,
        damaged -> {
          Mask ink = Bdf.read(damaged).glyph('A').coverage();
          assertEquals(ink.width() * ink.height(), ink.values().length);
        });
  }
}
