package org.questwright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A player's window, worked with the X server's own pointer through xdotool. */
record GameWindow(String id) {
  private static final int GAME_WIDTH = 320;

  static GameWindow titled(String title) throws IOException, InterruptedException {
    return new GameWindow(
        xdotool("search", "--sync", "--onlyvisible", "--name", "^" + title + "$")
            .lines()
            .findFirst()
            .orElseThrow());
  }

  /** Clicks in the middle of one of the game's pixels. */
  void click(int x, int y) throws IOException, InterruptedException {
    Matcher width =
        Pattern.compile("WIDTH=(\\d+)").matcher(xdotool("getwindowgeometry", "--shell", id));
    assertTrue(width.find());
    int scale = Integer.parseInt(width.group(1)) / GAME_WIDTH;
    xdotool(
        "windowraise",
        id,
        "mousemove",
        "--window",
        id,
        x * scale + scale / 2,
        y * scale + scale / 2,
        "click",
        1);
  }

  private static String xdotool(Object... arguments) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(Object::toString)).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      assertTrue(command + " hangs", process.waitFor(1, TimeUnit.MINUTES));
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(output, 0, process.exitValue());
      return output;
    } finally {
      process.destroy();
    }
  }
}
