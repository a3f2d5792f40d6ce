package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.world.CursorState;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.HotspotMarker;
import org.questwright.model.game.InventoryItem;

/** How the cursor looks and follows the mouse. */
public class CursorTest {
  private static final int WHITE = 0xFFFFFF;

  private final TestGame game = new TestGame();
  private final int square = game.addSprite(TestGame.plain(5, 5, WHITE));
  private final Cursor walk = game.game.getCursors().get(CursorState.WALK);

  @Test
  public void theCursorIsDrawnAroundItsHotspot() {
    try (Play play =
        game.onStart(
                "mouse.ChangeModeGraphic(eModeWalkto, 5); mouse.ChangeModeHotspot(eModeWalkto, 1,"
                    + " 2);")
            .start()
            .finish()) {
      assertEquals("49,58 5x5", play.point(50, 60).bounds(WHITE));
    }
  }

  @Test
  public void scriptsHideTheCursorAndBorrowAnotherModesPicture() {
    walk.setImage(square);
    game.global(
        """
        function on_key_press(eKeyCode key) {
          if (key == '1') mouse.Visible = !mouse.Visible;
          if (key == '2') ShowMouseCursor();
          if (key == '3') mouse.UseModeGraphic(eModeLookat);
          if (key == '4') mouse.UseDefaultGraphic();
          if (key == '5') SetMouseCursor(MODE_TALK);
          if (key == '6') { SetDefaultCursor(); ChangeCursorHotspot(MODE_WALK, 4, 4); }
          if (key == '7') HideMouseCursor();
        }\
        """);
    try (Play play = game.start().finish()) {
      assertEquals(
          List.of("none", "160,100 5x5", "none", "160,100 5x5", "none", "156,96 5x5", "none"),
          Stream.of("1234567".split("")).map(key -> play.type(key).bounds(WHITE)).toList());
      assertEquals(CursorState.WALK, play.world().mouse.mode);
    }
  }

  @Test
  public void newerGamesCycleBackwards() {
    game.settings.setAgsVersion("3.4.1");
    try (Play play = game.onStart("mouse.SelectPreviousMode();").start().finish()) {
      assertEquals(CursorState.TALK, play.world().mouse.mode);
    }
  }

  @Test
  public void theWaitCursorShowsWhileAScriptBlocks() {
    game.game.getCursors().get(CursorState.WAIT).setImage(square);
    try (Play play = game.onStart("Wait(10);").start().ticks(3)) {
      assertEquals("160,100 5x5", play.bounds(WHITE));
      assertEquals("none", play.finish().ticks(1).bounds(WHITE));
    }
  }

  @Test
  public void aViewAnimatesTheCursorUntilItIsTakenAway() {
    game.global("function on_key_press(eKeyCode key) { mouse.ChangeModeView(eModeWalkto, -1); }");
    walk.setImage(square);
    try (Play play = game.onStart("mouse.ChangeModeView(eModeWalkto, TALK);").start().finish()) {
      play.until(() -> play.pixel(160, 100) == TestGame.YELLOW);
      assertEquals(6, play.until(() -> play.pixel(160, 100) == TestGame.GREEN));
      assertEquals(WHITE, play.type("a").pixel(160, 100));
    }
  }

  @Test
  public void aCursorMayAnimateOnlyOnHotspots() {
    walk.setImage(square);
    walk.setView(game.game.getViews().get(1));
    walk.setAnimateOnlyOnHotspots(true);
    try (Play play = game.start().finish()) {
      assertEquals(WHITE, play.ticks(20).pixel(160, 100));
      assertEquals(TestGame.BLUE, play.point(150, 30).pixel(150, 30));
      assertEquals(WHITE, play.point(10, 10).pixel(10, 10));
    }
  }

  @Test
  public void aCursorMayAnimateOnlyWhileItMoves() {
    walk.setView(game.game.getViews().get(1));
    walk.setAnimateOnlyWhenMoving(true);
    try (Play play = game.start().finish()) {
      int still = play.point(10, 10).pixel(10, 10);
      assertEquals(still, play.ticks(7).pixel(10, 10));
      IntStream.range(0, 6).forEach(step -> play.point(11 - step % 2, 10));
      assertNotEquals(still, play.pixel(10, 10));
    }
  }

  @Test
  public void anItemPointsWithItsMiddleWhichIsMarked() {
    game.settings.setHotspotMarker(HotspotMarker.CROSSHAIR);
    game.settings.setHotspotMarkerDotColor(12);
    game.settings.setHotspotMarkerCrossColor(14);
    game.game.getInventoryItems().get(0).setCursorImage(square);
    try (Play play =
        game.onStart("player.AddInventory(iKey); player.ActiveInventory = iKey;")
            .start()
            .finish()
            .ticks(1)) {
      assertEquals(
          List.of("158,98 5x5", "159,99 3x3", "160,100 1x1"),
          Stream.of(WHITE, 0xFFFF50, 0xFF5050).map(play::bounds).toList());
    }
  }

  @Test
  public void anItemMayHaveItsOwnHotspotAndASpriteToMarkIt() {
    game.settings.setHotspotMarker(HotspotMarker.SPRITE);
    game.settings.setHotspotMarkerSprite(square);
    InventoryItem key = game.game.getInventoryItems().get(0);
    key.setCursorImage(4);
    key.setHotspotX(3);
    try (Play play =
        game.onStart("player.AddInventory(iKey); player.ActiveInventory = iKey;")
            .start()
            .finish()
            .ticks(1)) {
      assertEquals(
          List.of("157,100 30x40", "158,98 5x5"),
          Stream.of(TestGame.YELLOW, WHITE).map(play::bounds).toList());
    }
  }

  @Test
  public void aSavedModeComesBackWhenTheMouseLeaves() {
    game.script(
        1,
        "function hDoor_MouseOver() { mouse.SaveCursorUntilItLeaves(); mouse.Mode = eModeTalkto;"
            + " SaveCursorForLocationChange(); }");
    try (Play play = game.onStart("mouse.Mode = eModeLookat;").start().finish()) {
      assertEquals(
          CursorState.TALK, play.point(150, 30).point(160, 40).ticks(2).world().mouse.mode);
      assertEquals(CursorState.LOOK, play.point(10, 10).world().mouse.mode);
    }
  }

  @Test
  public void scriptsSeeHeldButtonsAndCanCatchUpWithTheMouse() {
    game.global(
        """
        function on_mouse_click(MouseButton button) {
          Log("%d %d at %d", mouse.IsButtonDown(eMouseRight), IsButtonDown(LEFT), mouse.x);
          if (button == eMouseRight) mouse.Update(); else RefreshMouse();
          Log("%d", mouse.x);
        }\
        """);
    try (Play play = game.start().finish()) {
      assertEquals(
          "1 0 at 160, 7",
          play.send(new InputEvent.MouseButtonChanged(InputEvent.MouseButton.RIGHT, true))
              .point(7, 7)
              .log());
      assertEquals(
          "1 1 at 7, 9",
          play.send(new InputEvent.MouseButtonChanged(InputEvent.MouseButton.LEFT, true))
              .point(9, 7)
              .log());
    }
  }
}
