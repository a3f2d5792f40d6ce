package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.questwright.engine.port.Key;

/** Cameras and viewports: what they draw, where clicks go, and what a save keeps. */
public class CameraTest {
  private static final String INSET =
      "Camera* eye = Camera.Create(); eye.SetSize(40, 20); eye.SetAt(30, 105); Viewport* inset ="
          + " Viewport.Create(); inset.SetPosition(200, 0, 80, 40); inset.Camera = eye;";

  private final TestGame game = Furnishings.add(new TestGame());

  public CameraTest() {
    game.settings.setAgsVersion("3.6.2");
  }

  @Test
  public void aSmallCameraZoomsInAndClicksFollowIt() {
    game.onStart(
        """
        Game.Camera.SetSize(160, 100); Game.Camera.SetAt(20, 100);
        Expect(Game.Camera.AutoTracking, false);
        Expect(Object.GetAtScreenXY(40, 20) == oBox, true);
        Expect(Object.GetAtScreenXY(39, 20) == null, true);
        Point* room = Screen.ScreenToRoomPoint(41, 21);
        Point* back = Screen.RoomToScreenPoint(room.x, room.y);
        Log("%d,%d %d,%d", room.x, room.y, back.x, back.y);
        Room.ProcessClick(200, 160, eModeWalkto);
        """);
    try (Play play = game.show()) {
      assertEquals("40,110 40,20", play.log());
      assertEquals("40,20 40x20", play.bounds(TestGame.BLUE));
      play.until(() -> !play.world().player().isMoving());
      assertEquals(List.of(120, 180), List.of(play.world().player().x, play.world().player().y));
    }
  }

  @Test
  public void viewportsLieInTheOrderOfTheirZ() {
    game.onStart(
        INSET
            + """
            ExpectPixel(220, 10, "0000FF"); ExpectPixel(219, 10, "203040"); ExpectPixel(45, 115, "0000FF");
            Expect(GetLocationType(230, 15), eLocationObject);
            Expect(Viewport.GetAtScreenXY(230, 15) == Screen.Viewports[1], true);
            Expect(inset.RoomToScreenPoint(100, 110) == null, true);
            Point* beyond = inset.RoomToScreenPoint(100, 110, false); Expect(beyond.x, 340);
            inset.ZOrder = -1; ExpectPixel(220, 10, "203040"); Expect(GetLocationType(230, 15), eLocationNothing);
            Screen.Viewport.Visible = false; ExpectPixel(220, 10, "0000FF"); ExpectPixel(45, 115, "000000");
            Expect(GetLocationType(45, 115), eLocationNothing);
            Expect(Screen.ScreenToRoomPoint(45, 115, true) == null, true);
            eye.Delete(); Expect(inset.Camera == null, true); ExpectPixel(220, 10, "000000");
            inset.Delete(); Screen.Viewport.Delete(); Game.Camera.Delete();
            Log("%d %d", Screen.ViewportCount, Game.CameraCount);
            """);
    try (Play play = game.start()) {
      assertEquals("1 1", play.log());
    }
  }

  @Test
  public void aSmallRoomShrinksTheViewportUnlessThatIsTurnedOff() {
    game.addRoom(4, 100, 80);
    game.onStart("player.ChangeRoom(4);");
    game.script(
        4,
        """
        function room_AfterFadeIn() {
          Log("%d %d %d", Screen.Viewport.Width, Game.Camera.Height, Screen.Width);
          Room.ProcessClick(150, 60, eModeWalkto); Expect(player.Moving, false);
          Screen.AutoSizeViewportOnRoomLoad = false; Screen.Viewport.SetPosition(10, 20, 200, 160);
          player.ChangeRoom(2, -50, -50);
        }
        """);
    try (Play play = game.show()) {
      assertEquals("100 80 320", play.finish().ticks(5).log());
      assertEquals("10,20 200x160", play.finish().ticks(2).bounds(play.pixel(100, 100)));
      assertEquals(100, play.world().camera.width);
    }
  }

  @Test
  public void speechStandsOverTheSpeakerInTheViewportThatShowsIt() {
    game.onStart(
        INSET
            + """
            Game.Camera.SetSize(100, 100); Game.Camera.SetAt(0, 0); eye.SetAt(180, 125); inset.Y = 100;
            Overlay* words = cBob.SayBackground("hi");
            Log("%d %d", words.X + words.Width / 2, words.Y + words.Height);
            """);
    try (Play play = game.start()) {
      assertEquals("240 105", play.log());
    }
  }

  @Test
  public void aSavedGameKeepsThem() {
    game.global(
        "Viewport* kept; function on_key_press(eKeyCode key) { if (key == eKeyD) {"
            + " kept.Camera.Delete(); kept.Delete(); RestoreGameSlot(1); } else Log(\"%d %d\", kept"
            + " == Screen.Viewports[1], Screen.Viewport.Camera == Game.Camera); } function"
            + " repeatedly_execute() { kept = Screen.Viewports[1]; }");
    game.onStart(INSET + "SaveGameSlot(1, \"inset\");");
    try (Play play = game.start()) {
      play.ticks(2).press(Key.D).finish().ticks(2).press(Key.A);
      assertEquals("1 1", play.log());
      assertEquals(TestGame.BLUE, play.pixel(220, 10));
    }
  }
}
