package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.Resolution;

/** Sprites that scripts make: in each colour depth, in saved games, and once they are dropped. */
public class DynamicSpriteTest {
  private final TestGame game = new TestGame();

  @Test
  public void hundredsOfSpritesSurviveASaveAndCanEachBeDeleted() {
    game.global(
        """
        DynamicSprite *made[400];
        function on_key_press(eKeyCode key) {
          int i = 0;
          while (i < 400) {
            if (key == 'M') { made[i] = DynamicSprite.CreateFromExistingSprite(2); made[i].Resize(i + 1, 1); }
            if (key == 'D') { Expect(Game.SpriteWidth[made[i].Graphic], i + 1); made[i].Delete(); }
            i++;
          }
          if (key == 'M') { object[0].Graphic = made[299].Graphic; SaveGameSlot(1, "many"); }
          if (key == 'R') RestoreGameSlot(1);
        }\
        """);
    try (Play play = game.start().finish()) {
      assertEquals(TestGame.GREEN, play.type("m").pixel(310, 119));
      assertEquals(TestGame.BACKGROUND, play.type("d").pixel(310, 119));
      assertEquals(TestGame.GREEN, play.type("r").finish().ticks(2).pixel(310, 119));
      assertEquals(400, play.world().drawings.sprites.size());
      assertEquals(0, play.type("d").world().drawings.sprites.size());
    }
  }

  @Test
  public void aSavedGamesScreenshotBecomesASprite() {
    game.settings.setSaveScreenshots(true);
    game.onStart("SaveGameSlot(1, \"shot\");")
        .global(
            """
            function on_key_press(eKeyCode key) {
              DynamicSprite *shot = DynamicSprite.CreateFromSaveGame(1, 32, 20);
              RawDrawImage(0, 0, shot.Graphic);
              Log("%d %d", shot.Width, Game.SpriteHeight[LoadSaveSlotScreenshot(1, 8, 5)]);
              Log("%d %d", DynamicSprite.CreateFromSaveGame(2, 32, 20) == null, LoadSaveSlotScreenshot(2, 8, 5));
            }\
            """);
    try (Play play = game.start().finish().ticks(1)) {
      assertEquals("32 5, 1 0", play.type("a").log());
      assertEquals(TestGame.BLUE, play.pixel(5, 11));
    }
  }

  @Test
  public void droppedSpritesAreFreedAndHeldOnesStay() {
    game.global(
        """
        struct Holder { DynamicSprite *sprite; };
        Holder holders[2];
        DynamicSprite *latest;
        int numbered;
        function game_start() {
          holders[1].sprite = DynamicSprite.Create(7, 7);
          holders[1].sprite.SaveToFile("a.bmp");
          numbered = LoadImageFile("a.bmp");
        }
        function repeatedly_execute() {
          latest = DynamicSprite.Create(1000, 500);
          Expect(holders[1].sprite.Width + Game.SpriteWidth[numbered], 14);
        }\
        """);
    try (Play play = game.start().ticks(100)) {
      assertTrue(play.world().drawings.sprites.size() < 15);
    }
  }

  @Test
  public void aScriptThatNeverEndsDoesNotFillTheMemoryWithDroppedSprites() {
    game.onStart(
        """
        DynamicSprite *kept = DynamicSprite.Create(7, 7);
        while (true) { DynamicSprite *dropped = DynamicSprite.Create(1000, 1000); Expect(kept.Width, 7); Wait(1); }\
        """);
    try (Play play = game.start().ticks(60)) {
      assertTrue(play.world().drawings.sprites.size() < 20);
    }
  }

  @Test
  public void anEightBitGameDrawsWithPaletteIndices() {
    game.settings.setColorDepth(ColorDepth.INDEXED);
    game.background(1, 0, new IndexedBitmap(new Mask(320, 200), new Palette()));
    game.onStart(
        """
        SetPalRGB(9, 63, 0, 0); SetPalRGB(40, 0, 63, 0);
        DynamicSprite *d = DynamicSprite.Create(20, 10);
        DrawingSurface *s = d.GetDrawingSurface();
        s.DrawingColor = 9; s.DrawString(0, 0, eFontNormal, "a"); s.DrawImage(10, 0, 2, 50);
        Log("%d bits: %d %d %d", d.ColorDepth, s.GetPixel(0, 0), s.GetPixel(3, 0), s.GetPixel(10, 0));
        d.SaveToFile("a.pcx"); d = DynamicSprite.CreateFromFile("a.pcx");
        RawDrawImage(0, 0, d.Graphic); ExpectPixel(0, 0, "FF0000");
        d.Tint(0, 255, 0, 100, 100); RawDrawImage(30, 0, d.Graphic); ExpectPixel(30, 0, "00FF00");
        SetPalRGB(9, 0, 0, 63); ExpectPixel(0, 0, "0000FF");\
        """);
    try (Play play = game.start().finish()) {
      assertEquals("8 bits: 9 -1 40", play.log());
    }
  }

  @Test
  public void magentaIsTransparentInASixteenBitGame() {
    game.settings.setColorDepth(ColorDepth.HIGH_COLOR);
    game.onStart(
        """
        DynamicSprite *d = DynamicSprite.CreateFromExistingSprite(1);
        DrawingSurface *s = d.GetDrawingSurface();
        s.DrawingColor = 63519; s.DrawPixel(0, 0);
        Log("%d bits: %d %d", d.ColorDepth, s.GetPixel(0, 0), s.GetPixel(1, 0));\
        """);
    try (Play play = game.start().finish()) {
      assertEquals("16 bits: -1 63488", play.log());
    }
  }

  @Test
  public void lowResolutionCoordinatesDrawPairsOfPixelsUnlessASurfaceAsksOtherwise() {
    game.settings.setWidth(640);
    game.settings.setHeight(400);
    game.settings.setLowResCoordinates(true);
    game.room(1).setResolution(Resolution.LOW_RES);
    game.onStart(
        """
        DrawingSurface *s = Room.GetDrawingSurfaceForBackground();
        s.DrawingColor = 15; s.DrawPixel(5, 5); Expect(s.Width, 320);
        s.UseHighResCoordinates = true; s.DrawingColor = 14; s.DrawPixel(5, 5); Expect(s.Width, 640);
        RawSetColor(12); RawDrawRectangle(10, 10, 11, 11);\
        """);
    try (Play play = game.start().finish().ticks(1)) {
      assertEquals(
          List.of("10,10 2x2", "5,5 1x1", "20,20 4x4"),
          Stream.of(0xFFFFFF, 0xFFFF50, 0xFF5050).map(play::bounds).toList());
    }
  }
}
