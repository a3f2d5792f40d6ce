package org.questwright.launcher;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.LiveSettings;
import org.questwright.model.project.ProjectFolder;

/**
 * What a player sets in a game's own menus holds at the next start, and what its story sets does
 * not.
 */
public class RememberedSettingsTest {
  private static final String SCRIPT =
      """
      bool fading;
      function game_start() { System.Volume = 90; Game.TextReadingSpeed = 12; }
      function repeatedly_execute() { if (fading && System.Volume > 0) System.Volume--; }
      function on_key_press(eKeyCode key) {
        if (key == eKeyM) { System.Volume = 30; Game.TextReadingSpeed = 20; }
        if (key == eKeyF) fading = true;
        if (key == eKeyW) { System.Volume = 0; Wait(10); }
        if (key == eKeyS) SaveGameSlot(1, "Loud");
        if (key == eKeyR) RestoreGameSlot(1);
        if (key == eKeyL) System.Log(5, "%d %d", System.Volume, Game.TextReadingSpeed);
      }
      """;

  @Rule public final InstalledGame game = new InstalledGame();

  @Test
  public void aChoiceComesBeforeGameStartAndARestoredSave() throws Exception {
    install("");
    game.start(new ScriptedInput().press(Key.S).press(Key.M).close());
    game.start(new ScriptedInput().press(Key.L).press(Key.R).idle(40).press(Key.L).close());
    assertEquals("30 20, 30 20", game.logged());
  }

  @Test
  public void aFadeOrACutsceneIsNoChoice() throws Exception {
    install("");
    game.start(new ScriptedInput().press(Key.F).idle(120).press(Key.L).close());
    assertEquals("0 12", game.logged());
    game.start(new ScriptedInput().press(Key.W).idle(40).press(Key.L).close());
    assertEquals("0 12", game.logged());
    assertEquals("90 12", nextStart());
  }

  @Test
  public void aSeededRunNeitherReadsNorWritesChoices() throws Exception {
    install("");
    game.start(new ScriptedInput().press(Key.M).close(), "--seed=1");
    assertEquals("90 12", nextStart());
    game.start(new ScriptedInput().press(Key.M).close());
    assertEquals("90 12", nextStart("--seed=1"));
    assertEquals("90 12", nextStart("--headless"));
    assertEquals("30 20", nextStart());
  }

  @Test
  public void theAuthorCanSwitchItOff() throws Exception {
    install("remember = off");
    game.start(new ScriptedInput().press(Key.M).close());
    assertEquals("90 12", nextStart());
  }

  @Test
  public void aWrongLineIsNamedAndAWildValueIsLimited() throws Exception {
    install("");
    new ProjectFolder(game.path("data")).write("menus.ini", "volume = 900\nloud\ntext-speed = -4");
    assertEquals("100 1", nextStart());
    assertEquals(
        game.path("data/menus.ini") + ":2: warning: a line must be: key = number",
        game.errors.toString().strip());
  }

  @Test
  public void theSamplesLanguageAndSliderAreAsTheyWereLeft() throws Exception {
    game.install("sample", "");
    game.defaults = "keep-place = off";
    Files.writeString(game.path("settings.ini"), "# mine\nscaling = integer\n");
    List<String> seen = new ArrayList<>();
    Consumer<GameSession> look =
        session -> {
          LiveSettings now = session.settings();
          seen.add(
              now.translation()
                  + " "
                  + now.values().get("volume.Music")
                  + " "
                  + now.sliderValues().get("slider.sldMusic"));
        };
    game.start(
        new ScriptedInput()
            .look(look)
            .press(Key.ESCAPE)
            .drag(234, 104, 140)
            .click(160, 143)
            .look(look)
            .close());
    game.start(new ScriptedInput().look(look).close());
    assertEquals(List.of(" 70 70", "Deutsch 0 0", "Deutsch 0 0"), seen);
    assertEquals(
        "# mine\nscaling = integer\ntranslation = Deutsch\n",
        Files.readString(game.path("settings.ini")));
  }

  private void install(String defaults) throws Exception {
    game.install("empty", SCRIPT);
    game.defaults = "keep-place = off\n" + defaults;
  }

  private String nextStart(String... flags) {
    game.start(new ScriptedInput().press(Key.L).close(), flags);
    return game.logged();
  }
}
