package org.questwright.engine.draw;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.render.ClipRect;
import org.questwright.render.DrawList;
import org.questwright.render.Pixels;
import org.questwright.render.SoftwareRenderer;
import org.questwright.render.Texture;

/** The rules of a quad, pixel by pixel. */
public class SoftwareRendererTest {
  private static final int BLACK = 0xFF000000;
  private static final int WHITE = 0xFFFFFFFF;
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;
  private static final int BLUE = 0xFF0000FF;

  private final DrawList list = new DrawList(4, 1);
  private final SoftwareRenderer renderer = new SoftwareRenderer();

  private static Texture row(int... pixels) {
    return Texture.sprite(new Bitmap(pixels.length, 1, pixels));
  }

  private void expect(int... pixels) {
    assertArrayEquals(pixels, renderer.render(list).pixels());
  }

  @Test
  public void eachFrameStartsBlack() {
    list.fill(RED, 0, 0, 4, 1);
    expect(RED, RED, RED, RED);
    list.begin(new Palette());
    list.draw(row(0, GREEN, 0, 0), 0, 0);
    expect(BLACK, GREEN, BLACK, BLACK);
  }

  @Test
  public void quadsAreCutByTheFrameAndTheirClip() {
    list.draw(row(RED, GREEN, BLUE), -1, 0);
    list.clip(new ClipRect(3, 0, 9, 9));
    list.fill(WHITE, 0, 0, Integer.MAX_VALUE, 1);
    expect(GREEN, BLUE, BLACK, WHITE);
  }

  @Test
  public void stretchingRoundsDownAndComesBeforeFlipping() {
    list.draw(row(RED, GREEN, BLUE), 0, 0, 4, 1);
    expect(RED, RED, GREEN, BLUE);
    list.draw(row(RED, GREEN, BLUE, WHITE), 0, 0, 2, 1).flip(true);
    expect(BLUE, RED, GREEN, BLUE);
    list.draw(row(RED, GREEN, BLUE), 0, 0, 4, 1).flip(true);
    expect(BLUE, GREEN, RED, RED);
  }

  @Test
  public void pixelsAreTintedOrLitAndThenBlended() {
    list.draw(row(0xFF804020), 0, 0).tint(BLUE, 100, 100);
    list.draw(row(0xFF804020), 1, 0).tint(BLUE, 100, 100).light(50);
    list.draw(row(WHITE), 2, 0).light(-100);
    list.draw(row(0x80FFFFFF), 3, 0).fade(128);
    expect(0xFF000080, 0xFF000080, 0xFF3D3D3D, 0xFF404040);
  }

  @Test
  public void indicesUseTheFramesPalette() {
    Picture picture = new IndexedBitmap(new Mask(2, 1, new byte[] {0, 1}), new Palette());
    list.begin(new Palette(RED, GREEN));
    list.draw(Texture.sprite(picture), 0, 0);
    list.draw(Texture.background(picture), 2, 0);
    expect(BLACK, GREEN, RED, GREEN);
  }

  @Test
  public void aTextureThatWasDrawnOnIsLookedAtAgain() {
    Texture texture = row(RED, RED, RED, RED);
    list.draw(texture, 0, 0);
    expect(RED, RED, RED, RED);
    texture.picture().toBitmap().set(1, 0, 0);
    texture.changed();
    expect(RED, BLACK, RED, RED);
  }

  @Test
  public void blendingRoundsToTheNearestValue() {
    for (int alpha = 0; alpha < 256; alpha++) {
      for (int value = 0; value < 256; value++) {
        int expected = Math.round((value * alpha + 200 * (255 - alpha)) / 255f);
        assertEquals(
            BLACK | expected * 0x010101, Pixels.over(alpha << 24 | value * 0x010101, 0xFFC8C8C8));
      }
    }
  }
}
