package org.questwright.media.font;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.questwright.media.font.TestFont.box;

import java.util.Random;
import org.junit.Test;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.font.RenderOptions.Fitting;

/** Outlines become pixels, crisp or smooth. */
public class RasteriserTest {
  @Test
  public void centresInsideOrOnTheOutlineAreLit() throws MediaException {
    assertEquals("###|###", crisp(box(32, 32, 160, 96)));
    assertEquals("...|.#.", crisp(box(33, 32, 159, 95)));
    assertEquals("#..|##.|###", crisp("0,0 0,192 192,0"));
  }

  @Test
  public void overlapsStayFilledAndReversedContoursAreHoles() throws MediaException {
    assertEquals("###", crisp(box(0, 0, 128, 64), box(64, 0, 192, 64)));
    assertEquals("###|#.#|###", crisp(box(0, 0, 192, 192), box(128, 64, 64, 128)));
  }

  @Test
  public void contourMayHaveOnlyControlPoints() throws MediaException {
    assertEquals(".###.|#####|#####|#####|.###.", crisp("0,0,c 0,320,c 320,320,c 320,0,c"));
  }

  @Test
  public void strokeThatMissesAllCentresLightsThePixelLeftOrBelowButNotAtItsTips()
      throws MediaException {
    assertEquals("..|#.|#.|..", crisp(box(50, 0, 70, 256)));
    assertEquals("....|.##.", crisp(box(0, 50, 256, 70)));
  }

  @Test
  public void thinStrokeBesideLitPixelAddsNothing() throws MediaException {
    assertEquals(".#|.#|.#", crisp(box(50, 0, 60, 192), box(80, 0, 128, 192)));
  }

  @Test
  public void smoothPixelsHaveTheirShareOfTheArea() throws MediaException {
    assertArrayEquals(
        new byte[] {64, -128, 32, -128, -1, 64}, smooth(box(32, 0, 144, 96)).values());
    assertArrayEquals(new byte[] {-128, 0, -1, -128}, smooth("0,0 0,128 128,0").values());
  }

  @Test
  public void inkOfAnyCurveAddsUpToItsArea() throws MediaException {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      int[] at = random.ints(6, -300, 600).toArray();
      Mask ink =
          smooth(at[0] + "," + at[1] + " " + at[2] + "," + at[3] + ",c " + at[4] + "," + at[5]);
      double triangle =
          Math.abs((at[2] - at[0]) * (at[5] - at[1]) - (at[4] - at[0]) * (at[3] - at[1])) / 2.0;
      double pixels = 0;
      for (byte value : ink.values()) {
        pixels += (value & 0xFF) / 255.0;
      }
      // A parabola's segment is two thirds of the triangle of its three points.
      assertEquals("round " + round, triangle * 2 / 3 / (64 * 64), pixels, 0.1);
    }
  }

  private static String crisp(String... contours) throws MediaException {
    return TestFont.picture(new TestFont().add('A', 0, contours).open(Fitting.NONE).glyph('A'));
  }

  private static Mask smooth(String contour) throws MediaException {
    return new TestFont().add('A', 0, contour).smooth(Fitting.NONE).glyph('A').coverage();
  }
}
