package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.model.game.ColorDepth;

/** Scripts copy a surface's pixels to and from arrays. */
public class PixelArraysTest {
  private final TestGame game = new TestGame();

  @Test
  public void trueColourGoesAsArgbOrAsBytes() {
    assertEquals(
        "2 FFFF0000 FF00FF, 0 0 255 255, 1 1, 31 -1 2016",
        logOf(
            ColorDepth.TRUE_COLOR,
"""
s.DrawingColor = 63488; s.DrawPixel(1, 1);
int p[] = s.GetPixelsCopy32(1, 1, 50, 1); Log("%d %X %X", p.Length, p[0], p[1]);
char b[] = s.GetPixelsCopy(1, 1, 1, 1); Log("%d %d %d %d", b[0], b[1], b[2], b[3]);
Log("%d %d", s.GetPixelsCopy16() == null, s.GetPixelsCopy32(3, 0) == null);
int q[] = new int[5]; q[0] = (255 << 24) + 255; q[1] = p[1]; q[2] = (255 << 24) + 65280; q[3] = q[0];
s.SetPixels32(q, 2, 0, 2); s.SetPixels32(null);
Log("%d %d %d", s.GetPixelsCopy32(2, 0)[0] & 31, s.GetPixel(0, 1), s.GetPixel(2, 1));
"""));
  }

  @Test
  public void highColourGoesAsShorts() {
    assertEquals(
        "6 2016 -2017, 63488 2016",
        logOf(
            ColorDepth.HIGH_COLOR,
"""
s.DrawingColor = 2016; s.DrawPixel(0, 0);
short p[] = s.GetPixelsCopy16(); Log("%d %d %d", p.Length, p[0], p[1]);
int q[] = new int[1]; q[0] = (2016 << 16) + 63488;
s.SetPixels16(q, 0, 1, 2, 1); Log("%d %d", s.GetPixel(0, 1), s.GetPixel(1, 1));
"""));
  }

  @Test
  public void paletteSlotsGoAsBytes() {
    assertEquals(
        "200 9",
        logOf(
            ColorDepth.INDEXED,
"""
s.DrawingColor = 200; s.DrawPixel(2, 1);
char p[] = s.GetPixelsCopy(); p[3] = 9; s.SetPixels(p);
Log("%d %d", p[5], s.GetPixel(0, 1));
"""));
  }

  private String logOf(ColorDepth depth, String script) {
    game.settings.setAgsVersion("3.6.3");
    game.settings.setColorDepth(depth);
    String surface =
        "DynamicSprite* d = DynamicSprite.Create(3, 2); DrawingSurface* s = d.GetDrawingSurface();";
    try (Play play = game.onStart(surface + script).show()) {
      return play.log();
    }
  }
}
