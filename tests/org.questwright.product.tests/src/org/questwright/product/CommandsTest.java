package org.questwright.product;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.product.Terminal.Run;

/** Each command works in the finished product, whose class path no other test has. */
public class CommandsTest {
  private static final Path AGS_PROJECT = Path.of("samples/ags").toAbsolutePath();

  @Rule public final Terminal terminal = new Terminal();

  @Test
  public void playsANewGameAlikeWithAndWithoutAWindow() throws Exception {
    terminal.questwright("new", "my game").endsWith(0);
    assertEquals("", terminal.questwright("check", "my game").endsWith(0).err());

    terminal
        .questwright(
            "run",
            "my game",
            "--renderer",
            "opengl",
            "--seed",
            1,
            "--ticks",
            200,
            "--screenshot",
            "window.png")
        .endsWith(0);
    terminal
        .withoutDisplay()
        .questwright(
            "run",
            "my game",
            "--headless",
            "--seed",
            1,
            "--ticks",
            200,
            "--screenshot",
            "headless.png")
        .endsWith(0);

    int[] headless = terminal.pixels("headless.png");
    assertEquals(320 * 200, headless.length);
    assertTrue("the picture shows a room", IntStream.of(headless).distinct().count() > 20);
    assertArrayEquals(headless, terminal.pixels("window.png"));
  }

  @Test
  public void namesThePlaceOfAScriptError() throws Exception {
    terminal.withoutDisplay().questwright("new", "game").endsWith(0);
    Files.writeString(
        terminal.path("game/rooms/room2/room2.asc"), "function F()\n{\n  Wait(nothing);\n}\n");
    for (Run run :
        List.of(
            terminal.questwright("check", "game"),
            terminal.questwright("run", "game", "--headless", "--ticks", 1))) {
      String message = run.endsWith(1).err();
      assertTrue(message, message.contains("rooms/room2/room2.asc:3:8: error: "));
    }
  }

  @Test
  public void printsTheGamesLog() throws Exception {
    terminal.withoutDisplay().questwright("new", "game").endsWith(0);
    Path script = terminal.path("game/scripts/GlobalScript.asc");
    String logging =
        "System.Log(5, \"%d\", 6 * 7); System.Log(4, \"low\"); System.Log(3, \"out\");";
    Files.writeString(
        script, Files.readString(script).replaceFirst("game_start\\(\\)\\s*\\{", "$0" + logging));
    String log = terminal.questwright("run", "game", "--headless", "--ticks", 1).endsWith(0).out();
    assertEquals(List.of("42", "warning: low", "error: out"), log.lines().toList());
  }

  @Test
  public void importsAnAgsProject() throws Exception {
    String report =
        terminal.withoutDisplay().questwright("import", AGS_PROJECT, "yard").endsWith(0).err();
    assertTrue(report, report.contains("Lost.trs"));
    assertTrue(Files.readString(terminal.path("yard/game.qw")).contains("\"Old Yard\""));
  }

  @Test
  public void refusesAnImportInOneLineAndLeavesNothing() throws Exception {
    Files.writeString(
        terminal.newFolder("ags").toPath().resolve("Game.agf"),
        Files.readString(AGS_PROJECT.resolve("Game.agf"), StandardCharsets.ISO_8859_1)
            .substring(0, 500));
    String message =
        terminal.withoutDisplay().questwright("import", "ags", "yard").endsWith(1).err();
    assertTrue(message, message.strip().matches("\\S+: error: the file is damaged or cut off.*"));
    assertFalse(Files.exists(terminal.path("yard")));
  }

  @Test
  public void callsAScript() throws Exception {
    Files.writeString(
        terminal.path("a.asc"), "String Main() { return String.Format(\"%d\", 6 * 7); }");
    String result =
        terminal
            .withoutDisplay()
            .questwright("script", "a.asc", "--call", "Main", "--json")
            .endsWith(0)
            .out();
    assertTrue(result, result.replace(" ", "").contains("\"status\":\"ok\",\"value\":\"42\""));
  }

  @Test
  public void namesAScriptWhoseVariablesDoNotFitInTheMemory() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    Files.writeString(terminal.path("a.asc"), "int a[60000000]; int Main() { return 1; }");
    String message =
        terminal
            .start(
                Path.of("env"),
                "JAVA_TOOL_OPTIONS=-Xmx128m",
                Product.command(),
                "script",
                "a.asc",
                "--call",
                "Main")
            .endsWith(1)
            .err();
    assertTrue(message, message.contains("error: the variables of a.asc do not fit in the memory"));
  }

  @Test
  public void testsAndExploresAGame() throws Exception {
    terminal.withoutDisplay().questwright("new", "game").endsWith(0);
    Files.writeString(
        terminal.path("game/tests/wrong.play"), "play-through 1\nexpect player.Room == 2\n");
    Run tests = terminal.questwright("test", "game", "--junit", "results.xml").endsWith(1);
    assertTrue(
        tests.err(),
        tests.err().contains("wrong.play:2: error: ")
            && tests.out().contains("2 play-throughs, 1 failed."));
    assertTrue(Files.readString(terminal.path("results.xml")).contains("failures=\"1\""));
    String report =
        terminal.questwright("explore", "game", "--ticks", 500, "--json").endsWith(0).out();
    assertTrue(
        report,
        report.contains("\"rooms_total\":2,\"errors\":[]")
            && report.contains("\"complete\":false"));
  }

  @Test
  public void listsTheScriptApi() throws Exception {
    List<String> names =
        terminal.withoutDisplay().questwright("api").endsWith(0).out().lines().toList();
    assertTrue(names.containsAll(List.of("Character.Walk", "Wait")));
  }

  @Test
  public void explainsWrongUsage() throws Exception {
    Run run = terminal.withoutDisplay().questwright("check").endsWith(2);
    assertEquals("", run.out());
    assertTrue(run.err(), run.err().contains("questwright check --help"));
  }
}
