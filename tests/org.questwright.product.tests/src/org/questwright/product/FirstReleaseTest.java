package org.questwright.product;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** A saved game and a compiled plug-in from release 0ab5787 play on as they did in that release. */
public class FirstReleaseTest {
  private static final Path SAMPLE =
      Path.of("../org.questwright.gameplay.tests/samples/release-0ab5787")
          .toAbsolutePath()
          .normalize();

  @Rule
  public final Terminal terminal =
      new Terminal().withoutDisplay().with("QUESTWRIGHT_DROPINS", SAMPLE.resolve("dropins"));

  @Test
  public void itsSaveRestoresWholeWithThePluginsState() throws Exception {
    Path saves = Files.createDirectories(terminal.path("player/saves"));
    Files.copy(SAMPLE.resolve("slot001.qwsave"), saves.resolve("slot001.qwsave"));
    // The save was made with seed 0, so the random numbers can only come from it.
    assertEquals(logOfTheRelease(), play(9));
    assertArrayEquals(
        terminal.pixels(SAMPLE.resolve("last-frame.png").toString()), terminal.pixels("last.png"));
  }

  @Test
  public void itsPluginRunsAndIsSavedAgain() throws Exception {
    String first = play(0);
    assertEquals(linesOfThePlugin(logOfTheRelease()), linesOfThePlugin(first));
    assertEquals(first.substring(first.indexOf("at 26")), play(9));
  }

  private static List<String> linesOfThePlugin(String log) {
    return log.lines().filter(line -> line.startsWith("plug-in:")).toList();
  }

  private String play(int seed) throws Exception {
    return terminal
        .questwright(
            "run",
            SAMPLE.resolve("game"),
            "--headless",
            "--ticks",
            700,
            "--seed",
            seed,
            "--saves",
            "player",
            "--screenshot",
            "last.png")
        .endsWith(0)
        .out();
  }

  private static String logOfTheRelease() throws IOException {
    return Files.readString(SAMPLE.resolve("restored.txt"));
  }
}
