package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A player's window, worked with the X server's own pointer. */
record GameWindow(String id) {
  private static final int GAME_WIDTH = 320;

  static GameWindow titled(String title) {
    return new GameWindow(RealInput.window(title));
  }

  /** Clicks in the middle of one of the game's pixels. */
  void click(int x, int y) {
    click(x, y, 1);
  }

  void click(int x, int y, int button) {
    String geometry = RealInput.xdotool("getwindowgeometry", "--shell", id);
    Matcher width = Pattern.compile("WIDTH=(\\d+)").matcher(geometry);
    assertTrue(geometry, width.find());
    int scale = Integer.parseInt(width.group(1)) / GAME_WIDTH;
    assertEquals(
        "",
        RealInput.xdotool(
            "windowactivate",
            "--sync",
            id,
            "mousemove",
            "--window",
            id,
            x * scale + scale / 2,
            y * scale + scale / 2,
            "sleep",
            0.1,
            "click",
            button));
  }
}
