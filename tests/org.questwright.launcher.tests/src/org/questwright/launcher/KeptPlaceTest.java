package org.questwright.launcher;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.model.project.ProjectFolder;

/** Closing the window keeps the place, and the next start offers it. */
public class KeptPlaceTest {
  private static final String SCRIPT =
      """
      int steps;
      function on_key_press(eKeyCode key) {
        if (key == eKeyN) steps++;
        if (key == eKeyW) { steps += 100; Wait(500); }
        if (key == eKeyD) { steps += 100; Display("Well?"); }
        if (key == eKeyQ) QuitGame(0);
        if (key == eKeyL) System.Log(5, "%d", steps);
      }
      """;

  @Rule public final InstalledGame game = new InstalledGame();

  @Before
  public void playOneStep() throws Exception {
    game.install("empty", SCRIPT);
    game.start(new ScriptedInput().press(Key.N).close());
  }

  @Test
  public void theNextStartGoesOnAndNoSlotIsUsed() throws Exception {
    assertEquals(List.of("place.qwsave"), new ProjectFolder(game.path("data")).list(""));
    assertEquals("1", nextStart());
    assertEquals(320, game.offers.get(0).picture().orElseThrow().width());
  }

  @Test
  public void closingWhileAScriptWaitsKeepsTheMomentBeforeIt() {
    game.start(new ScriptedInput().press(Key.N).idle(40).press(Key.W).idle(100).close());
    assertEquals("2", nextStart());
    game.start(new ScriptedInput().press(Key.N).idle(40).press(Key.D).close());
    assertEquals("3", nextStart());
  }

  @Test
  public void theGamesOwnQuitLeavesNothingToOffer() {
    game.start(new ScriptedInput().press(Key.Q));
    assertEquals("0", nextStart());
    assertEquals(List.of(), game.offers);
  }

  @Test
  public void leavingOrOnlyLookingAtTheBeginningKeepsThePlace() {
    game.answer = ResumeOffer.Choice.LEAVE;
    assertEquals("", nextStart());
    game.answer = ResumeOffer.Choice.BEGIN;
    game.start(new ScriptedInput().close());
    game.answer = ResumeOffer.Choice.GO_ON;
    assertEquals("1", nextStart());
  }

  @Test
  public void beginningAnewKeepsTheOldPlaceInAnotherFile() throws Exception {
    byte[] old = Files.readAllBytes(game.path("data/place.qwsave"));
    game.answer = ResumeOffer.Choice.BEGIN;
    assertEquals("0", nextStart());
    assertArrayEquals(old, Files.readAllBytes(game.path("data/place-before.qwsave")));
  }

  @Test
  public void aDamagedPlaceIsNamedAndTheGameBegins() throws Exception {
    Path file = game.path("data/place.qwsave");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
    assertEquals("0", nextStart());
    assertEquals(List.of(), game.offers);
    assertTrue(
        game.errors.toString(),
        game.errors.toString().startsWith(file + ": warning: it cannot be restored: "));
  }

  @Test
  public void aPlaceThatAnUpdateRefusesIsNamedAndTheGameBegins() throws Exception {
    game.install(
        "empty",
        SCRIPT + "function validate_restored_save(RestoredSaveInfo* save) { save.Cancel = true; }");
    assertEquals("0", nextStart());
    assertEquals(
        game.path("data/place.qwsave")
            + ": error: it cannot be restored: this version of the game does not accept it",
        game.errors.toString().strip());
  }

  @Test
  public void seededRunsAndGamesThatSwitchItOffLeaveThePlaceAlone() {
    assertEquals("0", nextStart("--seed=3"));
    game.defaults = "keep-place = off";
    assertEquals("0", nextStart());
    game.defaults = "";
    assertEquals("1", nextStart());
  }

  private String nextStart(String... flags) {
    assertEquals(0, game.start(new ScriptedInput().press(Key.L).close(), flags));
    return game.logged();
  }
}
