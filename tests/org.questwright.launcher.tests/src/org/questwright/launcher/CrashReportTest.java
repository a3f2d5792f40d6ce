package org.questwright.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.engine.port.Key;

/** A report tells the author what failed and where, and its save leads there. */
public class CrashReportTest {
  private static final String SCRIPT =
      """
      int steps;
      function on_key_press(eKeyCode key) {
        if (key == eKeyN) { steps++; System.Log(5, "step %d", steps); }
        if (key == eKeyV) for (int i = 0; i < 20000; i++) System.Log(5, "chatter %d", i);
        if (key == eKeyX) { steps = 0; Wait(5); steps = 1 / steps; }
      }
      """;

  @Rule public final InstalledGame game = new InstalledGame();

  @Test
  public void hasTheVersionTheRoomTheEndOfTheLogAndASave() throws Exception {
    game.install("empty", SCRIPT);
    Path model = game.path("game/game.qw");
    Files.writeString(
        model,
        Files.readString(model).replace("title = \"Test\"", "title = \"Test\"\nversion = \"1.2\""));
    game.install("empty", SCRIPT);
    assertEquals(
        1, game.start(new ScriptedInput().press(Key.V).press(Key.N).idle(40).press(Key.X)));
    List<String> said = game.errors.toString().lines().toList();
    String report = Files.readString(Path.of(said.get(said.size() - 1)));
    for (String part :
        List.of(
            "Game: Test 1.2",
            "Questwright: ",
            "Room: 1",
            "GlobalScript.asc:5",
            "chatter 19999",
            "step 1")) {
      assertTrue(part, report.contains(part));
    }
    assertFalse(report.contains("chatter 100" + System.lineSeparator()));

    Files.copy(Path.of(said.get(said.size() - 2)), game.path("data/place.qwsave"));
    game.start(new ScriptedInput().press(Key.N).close());
    assertEquals("step 2", game.logged());
  }

  @Test
  public void theAuthorCanSwitchItOff() throws Exception {
    game.install("empty", SCRIPT);
    game.defaults = "crash-report = off";
    assertEquals(1, game.start(new ScriptedInput().press(Key.X)));
    assertTrue(game.errors.toString().contains("Sorry: the game has met an error"));
    assertFalse(Files.exists(game.path("data")));
  }
}
