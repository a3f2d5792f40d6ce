package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.templates.Templates;

/** The starter game can be won with the mouse and the keyboard. */
public class StarterGameTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Play play;

  @Before
  public void start() throws Exception {
    Path folder = temporary.newFolder().toPath();
    Templates.create(PluginLoader.load(), "starter", folder, "Starter");
    play =
        new Play(
                ProjectReader.read(new ProjectFolder(folder), PluginLoader.load()).project(),
                new RunOptions(1, OptionalInt.empty()))
            .ticks(2)
            .finish();
  }

  @After
  public void stop() {
    play.close();
  }

  @Test
  public void theLampIsLitAndTheFerryComesIn() {
    play.press(Key.T);
    clickRoom(262, 132);
    for (String option : List.of("1", "1", "1", "2")) {
      play.ticks(700);
      play.type(option);
    }
    settle();
    assertEquals(List.of("iKey", "iMatches"), carried());
    useOn("iKey", 458, 98);
    assertEquals(2, play.world().player().room);
    use(247, 116);
    use(70, 148);
    useOn("iEmptyCan", 108, 122);
    assertEquals(List.of("iMatches", "iFullCan"), carried());
    use(458, 98);
    useOn("iFullCan", 160, 75);
    useOn("iMatches", 160, 75);
    assertTrue(
        play.world().guis.stream()
            .anyMatch(gui -> gui.visible && gui.definition.getName().equals("gEnd")));
  }

  private List<String> carried() {
    return play.world().player().inventory.stream().map(item -> item.definition.getName()).toList();
  }

  private void use(int x, int y) {
    bringIntoView(x);
    play.press(Key.U);
    clickRoom(x, y);
    settle();
  }

  private void useOn(String item, int x, int y) {
    bringIntoView(x);
    play.press(Key.U).click(136 + 26 * carried().indexOf(item), 186);
    clickRoom(x, y);
    settle();
  }

  private void bringIntoView(int x) {
    for (int walks = 0; walks < 5 && Math.abs(x - play.world().camera.x - 160) >= 160; walks++) {
      play.press(Key.W).click(x > play.world().camera.x ? 310 : 10, 155);
      settle();
    }
  }

  private void clickRoom(int x, int y) {
    play.click(x - play.world().camera.x, y);
  }

  private void settle() {
    play.ticks(2);
    play.until(
        () ->
            !play.world().player().isMoving()
                && play.world().isInterfaceEnabled()
                && play.services().eventQueue().isOpen()
                && play.world().currentRoom().phase == CurrentRoom.Phase.SETTLED);
    // Input is ignored for a moment after speech.
    play.ticks(25);
  }
}
