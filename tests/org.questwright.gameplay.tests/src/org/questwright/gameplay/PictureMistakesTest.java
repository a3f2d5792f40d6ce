package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** Mistakes with sprites, surfaces and speech, which stop a game only if its AGS stopped there. */
public class PictureMistakesTest {
  private static final String SPRITE = "DynamicSprite *d = DynamicSprite.Create(10, 8);";

  @Test
  public void theFrameOfSomeoneSilent() {
    assertForgiven("3.4.1", "3.5.0", "Expect(cEgo.SpeakingFrame, -1);", "is not speaking");
  }

  @Test
  public void deletingASpriteOfTheProject() {
    assertForgiven(
        "3.6.0", "3.6.1", "DeleteSprite(1); Expect(Game.SpriteWidth[1], 10);", "was not made");
  }

  @Test
  public void croppingBeyondASprite() {
    assertForgiven(
        "3.6.1",
        "3.6.2",
        SPRITE + "d.Crop(4, 2, 20, 3); Expect(d.Width, 6); Expect(d.Height, 3);",
        "the width to crop to");
  }

  @Test
  public void aBackgroundThatTheRoomLacks() {
    assertForgiven(
        "3.6.1",
        "3.6.2",
        "Expect(Room.GetDrawingSurfaceForBackground(3) == null, true);",
        "background frame");
  }

  @Test
  public void drawingOnAReleasedSurface() {
    assertForgiven(
        "3.6.2",
        "3.6.3",
        SPRITE
            + "DrawingSurface *s = d.GetDrawingSurface(); s.Release(); s.Clear(4);"
            + " s.DrawImage(0, 0, 1); s.DrawString(0, 0, 0, \"a\"); s.DrawLine(0, 0, 5, 5);"
            + " Expect(s.Width, 0);",
        "has been released");
  }

  @Test
  public void measuringOrTintingADeletedSprite() {
    assertWarns(
        "3.2.1",
        SPRITE + "d.Delete(); Expect(d.Width, 1); d.Tint(1, 2, 3, 4, 5);",
        "has been deleted");
  }

  @Test
  public void aPaletteSlotThatIsNotThere() {
    assertWarns("3.2.1", "SetPalRGB(256, 1, 2, 3);", "the palette slot");
  }

  @Test
  public void aWindowForSpeechThatIsNone() {
    assertWarns("3.2.1", "game.speech_text_gui = 7; cEgo.Say(\"a\");", "not a text window");
  }

  @Test
  public void aSpriteWithoutPixelsIsNoMistake() {
    assertEquals("done", play("3.2.1", "DynamicSprite *d = DynamicSprite.Create(0, 5);"));
  }

  private static void assertForgiven(String strict, String lenient, String script, String fault) {
    Throwable stop = assertThrows(AssertionError.class, () -> play(strict, script));
    assertTrue(stop.toString(), stop.toString().contains(fault));
    assertWarns(lenient, script, fault);
  }

  private static void assertWarns(String version, String script, String fault) {
    String log = play(version, script);
    assertTrue(log, log.contains("warning: ") && log.contains(fault) && log.endsWith("done"));
  }

  private static String play(String version, String script) {
    TestGame game = new TestGame();
    game.settings.setAgsVersion(version);
    try (Play play = game.onStart(script + "Log(\"done\");").start()) {
      return play.finish().log();
    }
  }
}
