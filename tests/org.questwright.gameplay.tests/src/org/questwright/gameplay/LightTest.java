package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import org.junit.Test;
import org.questwright.engine.world.Colors;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.RoomObject;

/** Tints, light levels and transparency on characters and objects, also in 8-bit games. */
public class LightTest {
  private static final int[] SLOTS = {
    0xFF000000, 0xFF000080, 0xFFFC0000, 0xFF7C0000, 0xFF6C1010, 0xFF000000
  };

  private final TestGame game = new TestGame();

  @Test
  public void aBlackTintGreysACharacterButIsNoneInARegion() {
    check(
        """
        cEgo.x = 300; region[1].Tint(0, 0, 0, 100); ExpectPixel(300, 140, "FF0000");
        cEgo.Tint(0, 0, 0, 100, 100); ExpectPixel(300, 140, "FFFFFF");
        """);
  }

  @Test
  public void anEightBitGameDarkensWithinItsPalette() {
    useEightBits();
    check(
        """
        oBox.X = 290; region[1].LightLevel = -50; ExpectPixel(290, 119, "7C0000");
        SetPalRGB(3, 0, 63, 0); ExpectPixel(290, 119, "6C1010");
        region[1].LightLevel = -100; ExpectPixel(290, 119, "000000");
        ExpectPixel(291, 119, "000080");
        """);
  }

  @Test
  public void anEightBitGameNeitherBrightensNorTintsNorBlends() {
    useEightBits();
    check(
        """
        oBox.X = 290; region[1].LightLevel = 50; ExpectPixel(290, 119, "FC0000");
        region[1].LightLevel = -50; SetAmbientTint(0, 0, 255, 100, 50);
        ExpectPixel(290, 119, "FC0000");
        oBox.Transparency = 99; ExpectPixel(290, 119, "FC0000");
        oBox.Transparency = 100; ExpectPixel(290, 119, "000080");
        """);
  }

  @Test
  public void theNearestSlotGoesByGreenMostAndByBlueLeast() {
    Palette palette = new Palette(0xFF808080, 0xFF809080, 0xFF8080C0, 0xFFA08080);
    assertEquals(2, Colors.nearestSlot(palette, 0x808080));
  }

  /** Gives oBox a red pixel and a clear one, on a blue background. */
  private void useEightBits() {
    game.settings.setColorDepth(ColorDepth.INDEXED);
    Palette palette = new Palette(SLOTS);
    Mask blue = new Mask(320, 200);
    Arrays.fill(blue.values(), (byte) 1);
    game.background(1, 0, new IndexedBitmap(blue, palette));
    RoomObject box = game.room(1).getObjects().get(0);
    box.setImage(game.addSprite(new IndexedBitmap(new Mask(2, 1, new byte[] {2, 0}), palette)));
    box.setLitByRegion(true);
  }

  private void check(String statements) {
    try (Play play = game.onStart(statements + "Log(\"done\");").start()) {
      assertEquals("done", play.log());
    }
  }
}
