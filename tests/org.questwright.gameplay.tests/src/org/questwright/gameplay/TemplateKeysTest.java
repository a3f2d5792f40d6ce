package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.Prompt;
import org.questwright.engine.world.ControlState;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** Every template but the empty one saves, restores and quits, and has the debug keys. */
@RunWith(Parameterized.class)
public class TemplateKeysTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Parameterized.Parameter public String template = "";

  @Parameterized.Parameters(name = "{0}")
  public static List<String> templates() {
    return Templates.names(PluginLoader.load()).stream()
        .filter(name -> !name.equals("empty"))
        .toList();
  }

  @Test
  public void savesRestoresAndQuits() throws Exception {
    try (Play play = start(false)) {
      int carried = play.world().player().inventory.size();
      assertEquals(carried, withControl(play, Key.S).world().player().inventory.size());

      int x = play.world().player().x;
      confirm(play.press(Key.F5).type("Mine"), "btnSave1").ticks(5);
      assertTrue(play.session().hasSavedGame(1));
      play.world().player().x = x + 9;
      confirm(play.press(Key.F7), "btnLoad1").ticks(5);
      assertEquals(x, play.world().player().x);

      withControl(play.finish(), Key.Q);
      assertFalse(play.isOver());
      assertTrue(confirm(play, "btnLeave").ticks(2).isOver());
    }
  }

  @Test
  public void hasTheDebugKeysInDebugMode() throws Exception {
    try (Play play = start(true)) {
      withControl(play, Key.S);
      assertEquals(play.world().items.size(), play.world().player().inventory.size());

      int overlays = play.world().overlays.size();
      assertEquals(overlays + 1, withControl(play, Key.A).world().overlays.size());
      play.press(Key.SPACE).finish();

      for (Key key : List.of(Key.D, Key.V)) {
        assertTrue(withControl(play, key).session().status().prompt() instanceof Prompt.Dismissal);
        dismissAll(play);
      }

      int room = play.world().player().room;
      int other = play.services().game().getRooms().size() > 1 ? room + 1 : room;
      assertEquals(
          Prompt.Plain.BUILT_IN_DIALOG, withControl(play, Key.X).session().status().prompt());
      assertEquals(other, play.type("" + other).press(Key.ENTER).ticks(60).world().player().room);
    }
  }

  /** Gets past any title screen and opening cutscene. */
  private Play start(boolean debugMode) throws Exception {
    Path folder = temporary.newFolder().toPath();
    Templates.create(PluginLoader.load(), template, folder, "Test");
    Project project = ProjectReader.read(new ProjectFolder(folder), PluginLoader.load()).project();
    project.game().getSettings().setDebugMode(debugMode);
    Play play = new Play(project, new RunOptions(1, OptionalInt.empty())).ticks(2).finish();
    if (shown(play, "btnStart").isPresent()) {
      confirm(play, "btnStart").ticks(100).press(Key.ESCAPE).finish();
    }
    return dismissAll(play.ticks(5));
  }

  private static Play dismissAll(Play play) {
    for (int presses = 0; play.session().status().isBusy(); presses++) {
      assertTrue("a script still waits", presses < 50);
      play.ticks(20).press(Key.SPACE);
    }
    // Input is ignored for a moment after a line has timed out.
    return play.ticks(30);
  }

  private static Play withControl(Play play, Key key) {
    return play.send(new InputEvent.KeyChanged(Key.LEFT_CONTROL, true, 0))
        .ticks(1)
        .press(key)
        .send(new InputEvent.KeyChanged(Key.LEFT_CONTROL, false, 0))
        .ticks(2);
  }

  /** Clicks a button if it shows, and otherwise presses Enter. */
  private static Play confirm(Play play, String button) {
    return shown(play, button)
        .map(control -> play.click(control.gui.x + control.x + 4, control.gui.y + control.y + 4))
        .orElseGet(() -> play.press(Key.ENTER));
  }

  private static Optional<ControlState> shown(Play play, String name) {
    return play.world().guis.stream()
        .filter(gui -> gui.visible)
        .flatMap(gui -> gui.controls.stream())
        .filter(control -> control.definition.getName().equals(name))
        .findFirst();
  }
}
