package org.questwright.engine.text;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.render.Canvas;

/** The edges of smooth letters mix with what is under them as in AGS. */
public class GlyphBlendingTest {
  @Test
  public void edgesBlendWithAnOpaqueBackground() {
    for (GlyphBlending glyphBlending : GlyphBlending.values()) {
      assertEquals(0xFF4000BF, red(glyphBlending, 0x40, 0xFF0000FF));
    }
  }

  @Test
  public void edgesOverNothingAreTranslucentExceptIn16Bits() {
    assertEquals(0x40FF0000, red(GlyphBlending.TRUE_COLOR, 0x40, 0));
    assertEquals(0xFFFF0000, red(GlyphBlending.HIGH_COLOR, 0x40, 0));
    assertEquals(0, red(GlyphBlending.HIGH_COLOR, 0, 0));
  }

  @Test
  public void edgesKeepTheOpacityUnderThemUnlessTheyAreLayered() {
    assertEquals(0x804000BF, red(GlyphBlending.TRUE_COLOR, 0x40, 0x800000FF));
    assertEquals(0xFFFF0000, red(GlyphBlending.TRUE_COLOR, 0xFF, 0x800000FF));
    assertEquals(0xA0, red(GlyphBlending.LAYERED, 0x40, 0x800000FF) >>> 24);
  }

  @Test
  public void edgesAreClipped() {
    Canvas canvas = new Canvas(new Bitmap(2, 1), new Palette());
    canvas.clip(1, 0, 1, 1);
    GlyphBlending.TRUE_COLOR.paint(canvas, new Mask(2, 1, new byte[] {9, 9}), 0xFFFF0000, 0, 0, 1);
    assertEquals(0, canvas.bitmap().get(0, 0));
    assertEquals(0x09FF0000, canvas.bitmap().get(1, 0));
  }

  private static int red(GlyphBlending glyphBlending, int coverage, int below) {
    Canvas canvas = new Canvas(new Bitmap(1, 1, new int[] {below}), new Palette());
    glyphBlending.paint(canvas, new Mask(1, 1, new byte[] {(byte) coverage}), 0xFFFF0000, 0, 0, 1);
    return canvas.bitmap().get(0, 0);
  }
}
