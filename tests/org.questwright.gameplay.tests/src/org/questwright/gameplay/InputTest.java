package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.media.Bitmap;

/** Who gets the player's clicks and keys. */
public class InputTest {
  private final TestGame game = new TestGame();

  @Test
  public void theRoomThenModulesThenTheGlobalScriptGetAKeyUntilOneClaimsIt() {
    game.script(1, handler("room", "eKeyA"))
        .module("First", "", handler("module", "eKeyB"))
        .global(handler("global", "0"));
    try (Play play = game.start()) {
      assertEquals("room, room, module, room, module, global", play.type("abc").log());
    }
  }

  @Test
  public void keysHaveTheirAgsCodes() {
    game.global("function on_key_press(eKeyCode key) { Log(\"%d\", key); }");
    try (Play play = game.start()) {
      play.type("a?").press(Key.F5).press(Key.UP);
      hold(play, Key.LEFT_CONTROL, true).press(Key.Q);
      hold(hold(play, Key.LEFT_CONTROL, false), Key.ALT, true).press(Key.B);
      assertEquals("65, 63, 363, 372, 17, 302", play.log());
      assertTrue(play.press(Key.X).isOver());
    }
  }

  @Test
  public void aKeyIsPressedWhileItIsHeld() {
    game.global("function repeatedly_execute() { Log(\"%d\", IsKeyPressed(eKeyLeftArrow)); }");
    try (Play play = game.start()) {
      assertEquals(
          "0, 1, 1, 0", hold(hold(play, Key.LEFT, true).ticks(2), Key.LEFT, false).ticks(1).log());
    }
  }

  @Test
  public void buttonsAndTheWheelGoToTheScriptButNotWhileOneWaits() {
    game.global(
        "function on_mouse_click(MouseButton button) { Log(\"%d at %d\", button, mouse.x); if"
            + " (button == eMouseRight) Wait(10); }");
    try (Play play = game.start()) {
      play.click(7, 8)
          .send(new InputEvent.WheelTurned(true))
          .ticks(1)
          .click(InputEvent.MouseButton.RIGHT)
          .click(9, 9)
          .finish();
      assertEquals("1 at 7, 8 at 7, 2 at 7", play.log());
    }
  }

  @Test
  public void waitsEndAsTheySay() {
    try (Play play =
        game.onStart(
                "Log(\"%d\", WaitKey(99)); Log(\"%d\", WaitMouseKey(99)); Log(\"%d\", WaitKey(3));"
                    + " Wait(9); Log(\"waited\");")
            .start()) {
      assertEquals("", play.click(1, 1).log());
      assertEquals("1, 1", play.press(Key.SPACE).click(1, 1).log());
      assertEquals("0", play.ticks(3).press(Key.SPACE).log());
    }
  }

  @Test
  public void aSkippedCutsceneEndsAtOnceInTheSameState() {
    game.onStart(
        "StartCutscene(eSkipESCOnly); cEgo.Walk(300, 190, eBlock); cEgo.Say(\"a\"); Display(\"b\");"
            + " FadeOut(1); FadeIn(1); player.ChangeRoom(2);");
    game.script(
        2, "function room_AfterFadeIn() { Wait(100); Log(\"%d at %d\", EndCutscene(), cEgo.x); }");
    try (Play play = game.start()) {
      assertEquals("", play.press(Key.SPACE).click(1, 1).log());
      assertEquals("1 at 300", play.press(Key.ESCAPE).log());
      assertEquals(TestGame.RED, play.pixel(300, 180));
    }
  }

  @Test
  public void aSkippedCutsceneThatNeverEndsCanStillBeClosed() {
    Play play =
        game.onStart("StartCutscene(eSkipMouseClick); while (true) Wait(1);").start().click(1, 1);
    play.close();
    assertTrue(play.isOver());
  }

  @Test
  public void aHotspotNoticesTheMouseUnlessSomethingCoversIt() {
    try (Play play =
        game.script(1, "function hDoor_MouseOver() { Log(\"over\"); cBob.x = 150; cBob.y = 40; }")
            .start()) {
      assertEquals("over", play.point(150, 30).ticks(3).log());
    }
  }

  @Test
  public void clicksPassThroughClearPixelsOnlyWhenPixelPerfect() {
    Bitmap ring = TestGame.plain(10, 10, TestGame.RED);
    ring.set(2, 5, 0);
    game.addView("Ring", 1, game.addSprite(ring))
        .getLoops()
        .get(0)
        .getFrames()
        .get(0)
        .setFlipped(true);
    try (Play play =
        game.onStart(
                "oBox.SetView(RING); Log(\"%d %d\", GetObjectAt(42, 115), GetObjectAt(47, 115));"
                    + " SetGameOption(OPT_PIXELPERFECT, 0); Log(\"%d\", GetObjectAt(47, 115));")
            .show()) {
      assertEquals("0 -1, 0", play.log());
      assertEquals(TestGame.BACKGROUND, play.pixel(47, 115));
    }
  }

  @Test
  public void debugCommandsShowTheGroundAndTeleport() {
    game.settings.setDebugMode(true);
    try (Play play =
        game.onStart("Debug(2, 0); cEgo.Walk(150, 150); Debug(5, 0); Debug(1, 0); Debug(3, 0);")
            .show()) {
      assertEquals("0,100 320x100", play.bounds(play.pixel(0, 199)));
      assertEquals("100,150 51x1", play.press(Key.SPACE).bounds(0xFFFF50));
      assertNotEquals("none", play.press(Key.SPACE).bounds(0xFFFFFF));
      assertEquals(
          2, play.press(Key.SPACE).type("2").press(Key.ENTER).finish().world().player().room);
      assertNotEquals("none", hold(play, Key.LEFT_CONTROL, true).press(Key.D).bounds(0xFFFFFF));
    }
  }

  private static Play hold(Play play, Key key, boolean down) {
    return play.send(new InputEvent.KeyChanged(key, down, 0));
  }

  private static String handler(String name, String claimed) {
    return "function on_key_press(eKeyCode key) { Log(\""
        + name
        + "\"); if (key == "
        + claimed
        + ") ClaimEvent(); }";
  }
}
