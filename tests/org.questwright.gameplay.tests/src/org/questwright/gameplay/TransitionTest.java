package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.RoomTransition;

/** Fades, shakes, and the ways in which one room gives way to the next. */
public class TransitionTest {
  private static final int OTHER_ROOM = 0xC0C0C0;

  private final TestGame game =
      new TestGame().background(2, 0, TestGame.plain(320, 200, OTHER_ROOM));

  @Test
  public void aFadeGoesThroughItsColourAndHidesLateChanges() {
    try (Play play =
        leaveWith(
            "SetFadeColor(255, 0, 255); Expect(game.fade_color_red + game.fade_color_green +"
                + " game.fade_color_blue, 510); SetNextScreenTransition(eTransitionFade);"
                + " oBox.Visible = false;")) {
      assertEquals(0x1400FF, play.pixel(45, 115));
      assertEquals(12, play.until(() -> play.pixel(0, 0) == 0xFF00FF));
      assertEquals(14, play.until(() -> play.pixel(0, 0) == OTHER_ROOM));
      assertNull(play.world().effects.nextTransition);
    }
  }

  @Test
  public void aCrossfadeBlendsTheRooms() {
    try (Play play = leaveWith("SetScreenTransition(eTransitionCrossfade);")) {
      assertEquals(TestGame.BACKGROUND, play.pixel(0, 0));
      assertEquals(0x717981, play.ticks(8).pixel(0, 0));
      assertEquals(OTHER_ROOM, play.ticks(7).pixel(0, 0));
    }
  }

  @Test
  public void aDissolveTakesThePixelsOfEachTileInAFixedOrder() {
    try (Play play = leaveWith("SetScreenTransition(eTransitionDissolve);")) {
      List<String> order = new ArrayList<>();
      for (int step = 0; step < 16; step++) {
        play.ticks(1);
        for (int at = 0; at < 16; at++) {
          String place = at % 4 + "" + at / 4;
          if (play.pixel(8 + at % 4, 4 + at / 4) == OTHER_ROOM && !order.contains(place)) {
            order.add(place);
          }
        }
        assertEquals(step + 1, order.size());
      }
      assertEquals("00 10 32 21 11 23 02 20 22 03 30 13 33 12 31 01", String.join(" ", order));
    }
  }

  @Test
  public void aBoxGrowsOverTheOldRoomAndOpensOnTheNewInNineteenTicksEach() {
    try (Play play = leaveWith("SetScreenTransition(eTransitionBoxout);")) {
      assertEquals("144,90 33x21", play.bounds(0));
      assertEquals(18, play.until(() -> play.pixel(0, 0) == 0));
      assertEquals("144,90 32x20", play.ticks(2).bounds(OTHER_ROOM));
      assertEquals(18, play.until(() -> play.pixel(0, 0) == OTHER_ROOM));
    }
  }

  @Test
  public void aLaterBoxHasTheColourOfFades() {
    game.settings.setAgsVersion("3.6.2");
    try (Play play =
        leaveWith("SetFadeColor(255, 0, 255); SetScreenTransition(eTransitionBoxout);")) {
      assertEquals("144,90 33x21", play.bounds(0xFF00FF));
    }
  }

  @Test
  public void everyTransitionHidesTheCursor() {
    game.game.getCursors().forEach(cursor -> cursor.setImage(4));
    game.global("function on_mouse_click(MouseButton b) { player.ChangeRoom(3 - player.Room); }");
    try (Play play = game.show()) {
      for (RoomTransition style : EnumSet.complementOf(EnumSet.of(RoomTransition.INSTANT))) {
        play.world().options.transition = style;
        assertEquals(TestGame.YELLOW, play.point(0, 0).pixel(0, 0));
        play.click(InputEvent.MouseButton.LEFT);
        while (play.world().currentRoom().phase != CurrentRoom.Phase.SHOWN) {
          assertEquals(style.toString(), play.pixel(31, 0), play.pixel(3, 0));
          play.ticks(1);
        }
        assertEquals(style.toString(), play.ticks(9).pixel(31, 0), play.pixel(3, 0));
        play.finish();
      }
    }
  }

  @Test
  public void aCursorPictureFromBeforeTheFadeInLastsOnlyInEarlierGames() {
    game.script(1, "function room_Load() { mouse.UseModeGraphic(eModePointer); }");
    game.game.getCursors().get(6).setImage(4);
    game.settings.setAgsVersion("3.6.1");
    try (Play play = game.show()) {
      assertEquals(TestGame.YELLOW, play.point(0, 0).pixel(0, 0));
    }
    game.settings.setAgsVersion("3.6.2");
    try (Play play = game.show()) {
      assertEquals(TestGame.BACKGROUND, play.point(0, 0).pixel(0, 0));
    }
  }

  @Test
  public void updatingThePaletteEndsTheFadeOfAnEarlierEightBitGame() {
    game.settings.setColorDepth(ColorDepth.INDEXED);
    game.onStart("FadeOut(64); UpdatePalette();");
    try (Play play = game.show()) {
      assertEquals(TestGame.BACKGROUND, play.ticks(1).pixel(0, 0));
    }
    game.settings.setAgsVersion("3.6.1");
    try (Play play = game.show()) {
      assertEquals(0, play.ticks(1).pixel(0, 0));
    }
  }

  @Test
  public void aTintedScreenChangesRoomAtOnce() {
    try (Play play = leaveWith("TintScreen(100, 0, 0); SetScreenTransition(eTransitionFade);")) {
      assertEquals(0xE06060, play.pixel(0, 0));
    }
  }

  @Test
  public void theScreenStaysFadedUntilFadeIn() {
    try (Play play =
        game.onStart("FadeOut(64); Wait(5); game.no_hicolor_fadein = 1; FadeIn(1);").show()) {
      assertEquals("0,0 320x200", play.ticks(4).bounds(0));
      assertEquals(TestGame.BACKGROUND, play.ticks(2).pixel(0, 0));
    }
  }

  @Test
  public void fadeOutTakesTheLastFrame() {
    try (Play play = game.onStart("oBox.Visible = false; FadeOut(16);").show()) {
      assertEquals(0x0000BF, play.pixel(45, 115));
    }
  }

  @Test
  public void fadeInStartsFromBlackOnlyInEarlierGames() {
    game.onStart("int start = Ticks(); FadeIn(8); Log(\"%d\", Ticks() - start);");
    try (Play play = game.start()) {
      assertEquals("8", play.finish().log());
    }
    game.settings.setAgsVersion("3.6.2");
    try (Play play = game.start()) {
      assertEquals("0", play.finish().log());
    }
  }

  @Test
  public void aShakeIsUpOrDownByTheTicksSinceTheStart() {
    try (Play play = game.onStart("ShakeScreen(5); ShakeScreenBackground(4, 8, 8);").start()) {
      StringBuilder offsets = new StringBuilder();
      for (int tick = 0; tick < 90; tick++) {
        offsets.append(play.ticks(1).bounds(TestGame.BLUE).charAt("40,11".length()));
      }
      assertEquals("0055".repeat(20) + "0088008000", offsets.toString());
    }
  }

  private Play leaveWith(String statements) {
    return game.onStart("Wait(1);" + statements + "player.ChangeRoom(2);").show().ticks(1);
  }
}
