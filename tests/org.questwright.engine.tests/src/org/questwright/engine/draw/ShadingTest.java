package org.questwright.engine.draw;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.render.Shading;

/** What tints and light levels make of one pixel. */
public class ShadingTest {
  private static final int GREY = 0xFF9E9E9E;

  @Test
  public void aTintGivesItsHueAndSaturationButNotItsBrightness() {
    assertEquals(0xFF9E0000, Shading.tint(GREY, 0x400000, 100, 100));
    assertEquals(0xFF009E4F, Shading.tint(GREY, 0x00783C, 100, 100));
  }

  @Test
  public void greyAndBlackTintsTakeTheColourOut() {
    assertEquals(0xFFC8C8C8, Shading.tint(0xFF20C840, 0x808080, 100, 100));
    assertEquals(0xFFC8C8C8, Shading.tint(0xFF20C840, 0x000000, 100, 100));
  }

  @Test
  public void luminanceIsSubtractedFromTheTintedPartAlone() {
    assertEquals(0xFF383838, Shading.tint(GREY, 0xFFFFFF, 100, 60));
    assertEquals(0xFF000000, Shading.tint(GREY, 0xFF0000, 100, 30));
    assertEquals(0xFF4D4D61, Shading.tint(GREY, 0x3C3CA0, 60, 60));
    assertEquals(GREY, Shading.tint(GREY, 0xFF0000, 0, 0));
  }

  @Test
  public void lightLevelsStopShortOfBlackAndWhite() {
    assertEquals(0xFF626262, Shading.light(GREY, -50));
    assertEquals(0xFF282828, Shading.light(GREY, -100));
    assertEquals(0xFFE4E4E4, Shading.light(GREY, 100));
    assertEquals(GREY, Shading.light(GREY, 0));
  }

  @Test
  public void alphaIsKept() {
    assertEquals(0x409E5050, Shading.tint(0x409E9E9E, 0xFF0000, 50, 100));
    assertEquals(0x40626262, Shading.light(0x409E9E9E, -50));
  }
}
