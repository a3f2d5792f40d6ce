package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.model.IProcess;
import org.junit.Rule;
import org.junit.Test;

/** From the wizard to a game in its own process. */
public class RunTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void makesMendsAndPlaysAGame() throws Exception {
    IProject game = workbench.newGame("Tom & Tülay");
    assertEquals(List.of(), Workbench.problems(game));

    MainWindow.doubleClick("Tom & Tülay", "Scripts", "GlobalScript");
    TextEditorDriver editor = TextEditorDriver.active(game.getFile(GlobalScriptDriver.GLOBAL));
    String sound = editor.text();
    int line = GlobalScriptDriver.startWith(editor, "  noSuchFunction();");
    MainWindow.pressTool("Save, build and play");
    String refusal = DialogWindow.dismiss("Cannot Run the Game");
    assertTrue(refusal, refusal.contains(GlobalScriptDriver.GLOBAL + ":" + line + ":3: "));
    assertEquals("noSuchFunction", editor.selection());
    assertEquals(1, Workbench.problems(game).size());
    assertEquals(List.of(), GameLog.processes());

    editor.setText(sound);
    GlobalScriptDriver.startWith(editor, "  System.Log(5, \"Grüße %d\", 6 * 7);");
    MainWindow.pressTool("Save, build and play");
    GameLog log = GameLog.next();
    log.await("Grüße 42");
    assertEquals(List.of(), Workbench.problems(game));
    long id = Long.parseLong(log.process().getAttribute(IProcess.ATTR_PROCESS_ID));
    assertNotEquals(ProcessHandle.current().pid(), id);
    ProcessHandle player = ProcessHandle.of(id).orElseThrow();

    MainWindow.pressTool("End the running game");
    Ui.until("the player to end", () -> !player.isAlive());
  }

  @Test
  public void walksWhereARealMouseClicksInTheOpenGlWindow() throws Exception {
    assumeTrue("xdotool needs X11", System.getenv("DISPLAY") != null);
    IProject game = workbench.newGame("Walked");
    TextEditorDriver editor = TextEditorDriver.open(game.getFile(GlobalScriptDriver.GLOBAL));
    editor.replace(
        editor.text().length(),
        0,
"""
bool walked;
int scrolled;
function repeatedly_execute()
{
  if (!walked && !player.Moving) {
    scrolled = GetViewportX();
    System.Log(5, "waiting");
  }
  if (walked && !player.Moving) {
    System.Log(5, "stands at %d, %d.", player.x - scrolled, player.y);
    QuitGame(0);
  }
  walked = player.Moving;
}
""");
    MainWindow.choose("Game", "Run Configurations…");
    DialogWindow.titled("Run Configurations").fill("Renderer:", "OpenGL").finish("Run");
    GameLog log = GameLog.next();
    log.await("waiting");

    GameWindow.titled("Walked").click(200, 158);

    log.await("stands at ");
    assertEquals(0, log.exitStatus());
    log.await("stands at 200, 158.");
  }

  @Test
  public void linksAFaultInTheLogToItsLine() throws Exception {
    IProject game = workbench.newGame("Faulty");
    int line =
        GlobalScriptDriver.startWith(
            TextEditorDriver.open(game.getFile(GlobalScriptDriver.GLOBAL)),
            "  int none; none = 1 / none;");
    MainWindow.choose("Game", "Run");
    GameLog log = GameLog.next();
    assertEquals(1, log.exitStatus());

    Ui.run(() -> Ui.page().closeAllEditors(false));
    log.click(GlobalScriptDriver.GLOBAL + ":" + line);
    assertEquals(
        line, TextEditorDriver.active(game.getFile(GlobalScriptDriver.GLOBAL)).caretLine());
  }

  @Test
  public void runsAgainWithTheChosenSeedInPlaceOfTheRunningGame() throws Exception {
    IProject game = workbench.newGame("Seeded");
    GlobalScriptDriver.startWith(
        TextEditorDriver.open(game.getFile(GlobalScriptDriver.GLOBAL)),
        "  System.Log(5, \"drew %d and %d.\", Random(30000), Random(30000));");
    MainWindow.choose("Game", "Run Configurations…");
    DialogWindow settings = DialogWindow.titled("Run Configurations");
    settings.fill("Seed:", "many").awaitRefusal("Run", "The seed must be a whole number.");
    settings.fill("Seed:", "-7").fill("Renderer:", "Software").finish("Run");
    GameLog first = GameLog.next();
    String drawn = drawn(first);

    MainWindow.choose("Game", "Run");
    assertEquals(drawn, drawn(GameLog.next(first)));
    Ui.until("the first run to end", first.process()::isTerminated);
  }

  @Test
  public void passesTheStartRoomToThePlayer() throws Exception {
    workbench.newGame("Lost");
    MainWindow.choose("Game", "Run Configurations…");
    DialogWindow.titled("Run Configurations").fill("Start room:", "987").finish("Run");
    GameLog log = GameLog.next();
    assertNotEquals(0, log.exitStatus());
    log.await("987");
  }

  private static String drawn(GameLog log) {
    int start = log.await("drew ");
    return Ui.await(
        "the numbers",
        () ->
            Pattern.compile("drew \\d+ and \\d+\\.")
                .matcher(log.text().substring(start))
                .results()
                .map(result -> result.group())
                .findFirst());
  }
}
