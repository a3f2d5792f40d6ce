package org.questwright.workbench;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Play-throughs in the workbench. */
public class PlayTestingTest {
  private static final String WIN = "tests/lighting-the-lamp.play";

  @Rule public final Workbench workbench = new Workbench();

  private IProject game;

  @Before
  public void open() {
    game = workbench.newGame("Tested");
  }

  @Test
  public void aPlayThroughIsCompletedCheckedAndRun() {
    Author.open("lighting-the-lamp.play", "Tested", "Play-throughs", "lighting");
    Editor editor = Editor.active(game.getFile(WIN));
    Hand.keys("ctrl+End");
    Hand.type("loo");
    Sight.inView("Problems", "there is no step 'loo'");
    complete("look at");
    Hand.type("hLa");
    complete("Great lamp, in Room 2");
    editor.await("look at hLamp");
    Hand.keys("ctrl+F7");
    Sight.inView("Tests", "found: room 1 has no such thing");
    Hand.keys("ctrl+Home");
    Hand.doubleClick(Sight.treeCell("Tests", WIN + ":22", 0));
    Ui.until("the failed step", () -> editor.selection().equals("look at hLamp"));
  }

  @Test
  public void realClicksAreRecordedAndAPlayThroughHandsOverTheControls() throws Exception {
    Script.startWith(
        Editor.open(game.getFile(Script.GLOBAL)),
        "}\n"
            + "int shown;\n"
            + "function repeatedly_execute() {\n"
            + "  if (shown % 40 == 0) System.Log(5, \"in room %d.\", player.Room);\n"
            + "  shown++;");
    Hand.choose(() -> Hand.keys("alt+g"), "Test", "Record…");
    Author.answer("Record a Play-through", "greeting");
    GameLog first = GameLog.next();
    first.await("in room 1.");
    GameWindow window = GameWindow.titled("Tested");
    window.click(96, 185);
    Path file = workbench.folder("tested").resolve("tests/greeting.play");
    // A click that comes while someone speaks only skips the line.
    Ui.poll(
        "the step",
        () -> {
          window.click(222, 120);
          return Optional.of(Ui.get(() -> Files.readString(file)))
              .filter(steps -> steps.contains("talk to cBarnaby"));
        });
    first.process().terminate();

    MainWindow.activate();
    Editor.open(game.getFile(WIN)).click("use oCan");
    Hand.choose(() -> Hand.keys("alt+g"), "Test", "Play to Here");
    GameLog.next(first).await("in room 2.");
  }

  @Test
  public void theExplorerShowsItsSolution() {
    Hand.choose(() -> Hand.keys("alt+g"), "Test", "Explore…");
    Author.answer("Explore", "player.Room == 2");
    Hand.doubleClick(Sight.treeCell("Explorer", "use iKey on hDoor", 0));
    assertEquals(
        "use iKey on hDoor", Editor.active(game.getFile("tests/found/solution.play")).selection());
  }

  private static void complete(String part) {
    Hand.keys("ctrl+space");
    Sight.popup(part);
    Hand.keys("Return");
  }
}
