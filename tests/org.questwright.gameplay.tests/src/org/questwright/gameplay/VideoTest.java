package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;

/** Videos take their time on the screen, and the game goes on afterwards. */
public class VideoTest {
  private static final int FRAMES = 10;

  private final TestGame test = new TestGame();

  public VideoTest() {
    test.files.put("video/flic3.flc", redFlic());
  }

  @Test
  public void aFlicFillsTheScreenForAsLongAsItLasts() {
    try (Play play = play("PlayFlic(3, 0);")) {
      assertEquals("0,0 320x200", play.bounds(TestGame.RED));
      play.press(Key.ESCAPE);
      assertEquals(38, play.until(() -> play.pixel(0, 0) != TestGame.RED));
      assertEquals("after", play.log());
    }
  }

  @Test
  public void aFlicCanKeepItsSizeAndTheRoomAroundIt() {
    try (Play play = play("cEgo.on = false; cBob.on = false; PlayFlic(3, 111);")) {
      assertEquals("158,98 4x4", play.bounds(TestGame.RED));
      assertEquals(TestGame.BACKGROUND, play.pixel(0, 0));
      assertEquals("", play.press(Key.A).log());
      assertEquals("after", play.press(Key.ESCAPE).log());
    }
  }

  @Test
  public void anEnlargedVideoKeepsItsProportionsAndAClickCanSkipIt() {
    try (Play play = play("PlayVideo(\"FLIC3.flc\", eVideoSkipAnyKeyOrMouse, 1);")) {
      assertEquals("60,0 200x200", play.bounds(TestGame.RED));
      assertEquals(0, play.pixel(0, 0));
      assertEquals("after", play.click(1, 1).log());
    }
  }

  @Test
  public void aVideoThatCannotBePlayedIsNamedInAWarning() {
    test.files.put("video/intro.avi", "RIFF....AVI LIST");
    try (Play play =
        test.onStart(
                "PlayVideo(\"intro.avi\", eVideoSkipEscKey, 0); PlayFlic(4, 0); Log(\"after\");")
            .start()) {
      assertEquals(
          "video/intro.avi: warning: only Ogg Theora and FLIC videos can be played; convert it to"
              + " .ogv, video/flic4.flc: warning: the file is missing, after",
          play.finish().log());
    }
  }

  /** Runs up to the video's first frame. */
  private Play play(String call) {
    Play play =
        test.global(
                "function on_key_press(eKeyCode key) { if (key == eKeyP) { "
                    + call
                    + " Log(\"after\"); } }")
            .start()
            .finish();
    return play.send(new InputEvent.KeyChanged(Key.P, true, 0)).ticks(2);
  }

  /** A second of 4x4 pixels, all of colour 0, which the first frame makes red. */
  private static byte[] redFlic() {
    ByteBuffer file = ByteBuffer.allocate(128 + FRAMES * 30).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(file.capacity())
        .putShort((short) 0xAF12)
        .putShort((short) FRAMES)
        .putShort((short) 4)
        .putShort((short) 4)
        .putInt(8)
        .putInt(100)
        .position(128);
    for (int frame = 0; frame < FRAMES; frame++) {
      file.putInt(30).putShort((short) 0xF1FA).putShort((short) 1).putLong(0);
      file.putInt(14).putShort((short) 4).put(new byte[] {1, 0, 0, 1, -1, 0, 0, 0});
    }
    return file.array();
  }
}
