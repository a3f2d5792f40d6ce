package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.stream.IntStream;
import org.junit.Test;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.Picture;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.PaletteSlot;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.WalkableArea;
import org.questwright.model.project.MaskKind;

/** Effects on the whole picture, palettes and resolutions. */
public class PictureTest {
  private final TestGame game = new TestGame();

  @Test
  public void theScreenFlips() {
    try (Play play =
        game.onStart("FlipScreen(1); Wait(1); FlipScreen(2); Wait(1); FlipScreen(3);").show()) {
      assertEquals("40,80 20x10", play.bounds(TestGame.BLUE));
      assertEquals("260,110 20x10", play.ticks(1).bounds(TestGame.BLUE));
      assertEquals("260,80 20x10", play.ticks(2).bounds(TestGame.BLUE));
    }
  }

  @Test
  public void tintAndGammaColourTheScreen() {
    try (Play play =
        game.onStart("TintScreen(100, 0, 0); Wait(1); TintScreen(0, 0, 0); System.Gamma = 50;")
            .show()) {
      assertEquals(0x80007F, play.pixel(45, 115));
      assertEquals(0x000080, play.ticks(2).pixel(45, 115));
    }
  }

  @Test
  public void anEightBitGameTakesSlotsFromTheRoomAndFromScripts() {
    game.settings.setColorDepth(ColorDepth.INDEXED);
    PaletteSlot own = TestGame.MAKE.createPaletteSlot();
    own.setNumber(2);
    own.setGreen(255);
    game.game.getPalette().add(own);
    game.background(1, 0, stripes(0xFF000000, 0xFFFF0000, 0xFF111111, 0xFF0000FF));
    game.onStart(
        """
        ExpectPixel(1, 0, "FF0000"); ExpectPixel(2, 0, "00FF00"); Expect(palette[3].b, 63);
        palette[1].g = 63; ExpectPixel(1, 0, "FF0000");
        UpdatePalette(); ExpectPixel(1, 0, "FFFF00");
        SetPalRGB(1, 63, 0, 63); ExpectPixel(1, 0, "FF00FF"); Expect(palette[1].r, 63);
        CyclePalette(1, 3); ExpectPixel(1, 0, "00FF00"); ExpectPixel(3, 0, "FF00FF");
        CyclePalette(3, 1); ExpectPixel(1, 0, "FF00FF");
        Log("%d", Game.GetColorFromRGB(0, 0, 250));
        """);
    try (Play play = game.start()) {
      assertEquals("3", play.log());
    }
  }

  @Test
  public void aTranslucentSpriteBlends() {
    Bitmap glass = new Bitmap(1, 1, new int[] {0x80FFFFFF});
    try (Play play =
        game.onStart("oBox.Graphic = " + game.addSprite(glass) + "; Wait(1);").show()) {
      assertEquals(0x9098A0, play.pixel(40, 119));
    }
  }

  @Test
  public void aLetterboxHasBarsUnlessTheRoomFillsThem() {
    game.settings.setLetterbox(true);
    game.addRoom(3, 320, 240);
    game.global(
        "function on_mouse_click(MouseButton button) { Log(\"%d of %d\", mouse.y,"
            + " System.ViewportHeight); player.ChangeRoom(3); }");
    try (Play play = game.start()) {
      assertEquals("0,20 320x200", play.bounds(TestGame.BACKGROUND));
      assertEquals("10 of 200, 30 of 240", play.click(5, 30).finish().click(5, 30).log());
      assertEquals("0,0 320x240", play.finish().bounds(TestGame.BACKGROUND));
    }
  }

  @Test
  public void lowResolutionCoordinatesCountInPairsOfPixels() {
    game.settings.setWidth(640);
    game.settings.setHeight(400);
    game.settings.setLowResCoordinates(true);
    game.room(1).setResolution(Resolution.LOW_RES);
    game.room(1).setRightEdge(638);
    game.global(
        "function on_mouse_click(MouseButton button) { ProcessClick(mouse.x, mouse.y, eModeWalkto);"
            + " Log(\"%d %d %d %d\", Room.Width, cEgo.x, object[0].X, Game.SpriteWidth[3]); }");
    try (Play play = game.onStart("cEgo.y = 150;").show()) {
      assertEquals("320 50 20 10", play.click(200, 380).log());
      play.until(() -> !play.world().player().isMoving());
      assertEquals(TestGame.RED, play.pixel(195, 379));
      assertEquals(100, play.world().player().x);
    }
  }

  @Test
  public void aRoomOrAnAreaMayGiveThePlayerAnotherView() {
    WalkableArea water = TestGame.MAKE.createWalkableArea();
    water.setNumber(2);
    water.setPlayerView(game.addView("Swim", 4, 3));
    game.room(1).getWalkableAreas().add(water);
    game.room(1).setPlayerView(game.game.getViews().get(1));
    game.mask(1, MaskKind.WALKABLE_AREAS, 2, 0, 100, 50, 100);
    try (Play play =
        game.onStart("Log(\"%d\", cEgo.View); cEgo.Walk(10, 150, eBlock); Log(\"%d\", cEgo.View);")
            .show()) {
      assertEquals("2, 3", play.finish().log());
    }
  }

  @Test
  public void aRoomMayHideThePlayer() {
    game.room(1).setShowPlayer(false);
    game.script(2, "function room_Load() { Log(\"%d\", player.on); }");
    try (Play play =
        game.onStart(
                "Log(\"%d %d\", player.on, mouse.Mode); ExpectPixel(100, 140, \"203040\");"
                    + " player.ChangeRoom(2);")
            .show()) {
      assertEquals("0 1, 1", play.finish().log());
    }
  }

  @Test
  public void aMissingBackgroundIsNamed() {
    game.room(1).setBackgroundCount(2);
    Throwable failure = assertThrows(AssertionError.class, () -> game.start().ticks(10));
    assertTrue(String.valueOf(failure.getMessage()).contains("rooms/room1/background1.png"));
  }

  private static Picture stripes(int... colors) {
    Mask indices = new Mask(320, 200);
    IntStream.range(0, colors.length).forEach(x -> indices.set(x, 0, x));
    return new IndexedBitmap(indices, new Palette(colors));
  }
}
