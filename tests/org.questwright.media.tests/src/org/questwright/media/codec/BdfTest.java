package org.questwright.media.codec;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.RenderOptions;
import org.questwright.media.font.Typeface;

/** Bitmap fonts read back as they were written. */
public class BdfTest {
  private static final Glyph EURO = new Glyph(11, 1, 2, diagonal());
  private static final byte[] FILE =
      Bdf.write("Test font", new BitmapFont(12, Map.of((int) '€', EURO)));

  @Test
  public void glyphKeepsItsInkAndMetrics() throws MediaException {
    Typeface font = Fonts.read(FILE, RenderOptions.plain(0));
    Glyph read = font.glyph('€');
    assertEquals(
        List.of(12, 11, 1, 2), List.of(font.height(), read.advance(), read.left(), read.top()));
    assertArrayEquals(EURO.coverage().values(), read.coverage().values());
    assertEquals(22, font.width("€€"));
  }

  @Test
  public void noBreakSpacesAreReadAndAMergeConflictIsNamed() throws MediaException {
    String text = new String(FILE, StandardCharsets.US_ASCII);
    byte[] spaced = text.replace(' ', '\u00A0').getBytes(StandardCharsets.UTF_8);
    assertEquals(11, Fonts.read(spaced, RenderOptions.plain(0)).width("€"));
    byte[] merged = text.replace("SIZE", "<<<<<<< HEAD\nSIZE").getBytes(StandardCharsets.UTF_8);
    assertEquals(
        "a merge conflict is still open in line 3 of the font",
        assertThrows(MediaException.class, () -> Fonts.read(merged, RenderOptions.plain(0)))
            .getMessage());
  }

  @Test
  public void fontThatIsCutAnywhereIsRefused() {
    for (int length = 0; length < FILE.length - 1; length++) {
      byte[] cut = Arrays.copyOf(FILE, length);
      assertThrows(
          "at " + length, MediaException.class, () -> Fonts.read(cut, RenderOptions.plain(10)));
    }
  }

  private static Mask diagonal() {
    Mask ink = new Mask(9, 9);
    IntStream.range(0, 9).forEach(i -> ink.set(i, i, 255));
    return ink;
  }
}
