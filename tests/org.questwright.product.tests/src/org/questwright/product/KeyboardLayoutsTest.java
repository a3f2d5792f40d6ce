package org.questwright.product;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.questwright.product.Terminal.Run;

/**
 * Real keys in real layouts, on a virtual screen of this test's own. Keys are given by X11's
 * numbers for their positions.
 */
public class KeyboardLayoutsTest {
  private static final String SCRIPT =
      """
      bool down[500];
      bool windowed = true;

      function on_key_press(eKeyCode key, int mod) { System.Log(eLogInfo, "key%d/%d", key, mod >> 16); }
      function on_text_input(int typed) { System.Log(eLogInfo, "%c", typed); }

      function watch(int key)
      {
        if (IsKeyPressed(key) == down[key]) return;
        down[key] = !down[key];
        System.Log(eLogInfo, "held%d=%d", key, down[key]);
      }

      function repeatedly_execute()
      {
        if (System.HasInputFocus && Game.DoOnceOnly("ready")) System.Log(eLogInfo, "ready");
        if (System.Windowed != windowed) System.Log(eLogInfo, "switched");
        windowed = System.Windowed;
        watch(eKeyComma);
        watch(eKeyPeriod);
        watch(eKeyW);
      }
      """;

  @Rule(order = 0)
  public final Terminal terminal = new Terminal();

  @Rule(order = 1)
  public final Timeout timeout = Timeout.seconds(240);

  private Run game;
  private String expected = "";

  @Before
  public void makeGameAndScreen() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    // A key that is held does not repeat, however long the game takes to answer.
    Run screen = run("Xvfb -displayfd 1 -screen 0 400x300x24 -nolisten tcp -noreset -r");
    terminal.questwright("new", "keys", "--template", "empty").endsWith(0);

    Files.writeString(terminal.path("keys/scripts/GlobalScript.asc"), SCRIPT);
    screen.await(screen.outFile(), "\n");
    terminal.with("DISPLAY", ":" + screen.out().strip()).with("LC_ALL", "C.UTF-8");
    Run manager = run("openbox --sm-disable --startup pwd");
    manager.await(manager.outFile(), "\n");
  }

  @Test
  public void inTheOpenGlWindow() throws Exception {
    typeInEachLayout("opengl");
  }

  /** With an input method that cannot be reached, X11 composes nothing. */
  @Test
  public void inTheSoftwareWindowWithoutAnInputMethod() throws Exception {
    terminal.with("XMODIFIERS", "@im=absent");
    typeInEachLayout("software");
  }

  private void typeInEachLayout(String renderer) throws Exception {
    game = terminal.questwright("run", "keys", "--renderer", renderer);
    await("ready");
    run("xdotool search --sync --onlyvisible --name ^keys$ windowactivate --sync").endsWith(0);

    keys("keydown 59", "held44=1 key44/0 ,");
    keys("keydown 60", "held46=1 key46/0 .");
    keys("keyup 60", "held46=0");
    keys("keyup 59", "held44=0");
    keys("keydown 62", "key404/2");
    keys("key 38", "key65/2 A");

    layout("keyup 62", "de");
    keys("key 29", "key90/0 z");
    keys("key 35", "key43/0 +");
    keys("key 47", "ö");
    keys("keydown 108", "key420/32");
    keys("key 26", "key69/32 €");
    keys("key 24", "key81/32 @");
    accent("keyup 108 key 21 key 26", "é");

    layout("", "fr");
    keys("key 24", "key65/0 a");
    keys("key 11", "key50/0 é");
    accent("key 34 key 26", "ê");

    layout("", "ru");
    keys("keydown 25", "held87=1 key87/0 ц");
    keys("keyup 25", "held87=0");
    keys("keydown 37", "key405/4");
    keys("key 39", "key83/4");

    layout("keyup 37", "us");
    keys("keydown 108", "key420/32");
    keys("key 36", "switched");
    assertEquals("", game.err());
  }

  private void layout(String releases, String name) throws Exception {
    if (!releases.isEmpty()) {
      run("xdotool " + releases).endsWith(0);
    }
    run("setxkbmap " + name).endsWith(0);
  }

  private void keys(String commands, String log) throws Exception {
    run("xdotool " + commands).endsWith(0);
    await(log);
  }

  /** An input method keeps the letter's press to itself. */
  private void accent(String commands, String letter) throws Exception {
    run("xdotool " + commands).endsWith(0);
    while (log().equals(expected)) {
      Thread.sleep(20);
    }
    await(log().startsWith(expected + "key69/0") ? "key69/0 " + letter : letter);
  }

  /** Waits until the game has logged these lines, and fails as soon as it logs another. */
  private void await(String lines) throws Exception {
    expected += lines + " ";
    while (log().length() < expected.length() && expected.startsWith(log())) {
      assertTrue(game.err(), game.process().isAlive());
      Thread.sleep(20);
    }
    assertEquals(expected, log());
  }

  private String log() throws Exception {
    return game.out().lines().map(line -> line + " ").collect(Collectors.joining());
  }

  private Run run(String command) throws Exception {
    return terminal.start(Path.of("env"), (Object[]) command.split(" "));
  }
}
