package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.questwright.script.runtime.ScriptError;

/**
 * Runs the cases in the folder {@code cases}, each in a {@link TestGame} of its own. A line {@code
 * === name} starts a case, whose statements run in room 1. It may go on with the sections {@code
 * --- global}, {@code --- roomN} and {@code --- dialog NAME}, which add script, {@code --- ags
 * VERSION} and {@code --- levels}, which set versions, and end with {@code --- log: lines} or
 * {@code --- error: text}.
 */
@RunWith(Parameterized.class)
public class ScriptCasesTest {
  private static final String DONE = "done";
  private final String text;

  public ScriptCasesTest(String name, String text) {
    this.text = text;
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<Object[]> cases() throws IOException {
    List<Object[]> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("cases"))) {
      for (Path file : files.sorted().toList()) {
        Stream.of(Files.readString(file).split("(?m)^=== "))
            .skip(1)
            .map(it -> it.split("\\R", 2))
            .forEach(it -> cases.add(new Object[] {file.getFileName() + ": " + it[0], it[1]}));
      }
    }
    return cases;
  }

  @Test
  public void holds() {
    String[] sections = text.split("(?m)^--- ");
    TestGame game = Furnishings.add(new TestGame());
    String log = "";
    String error = "";
    for (int i = 1; i < sections.length; i++) {
      String[] section = (sections[i] + "\n").split("\\R", 2);
      String[] head = section[0].split(":? ", 2);
      switch (head[0]) {
        case "global" -> game.global(section[1]);
        case "room1", "room2", "room3", "room301" ->
            game.script(Integer.parseInt(head[0].substring("room".length())), section[1]);
        case "dialog" -> game.addDialog(head[1], section[1]);
        case "ags" -> game.settings.setAgsVersion(head[1]);
        case "levels" -> {
          game.settings.setApiLevel(head[1].split(" ")[0]);
          game.settings.setCompatibilityLevel(head[1].split(" ")[1]);
        }
        case "log" -> log = head[1];
        case "error" -> error = head[1];
        default -> fail("there is no section " + head[0]);
      }
    }
    game.onStart(
        "if (!Game.DoOnceOnly(\"case\")) return;\n" + sections[0] + "Log(\"" + DONE + "\");");
    if (error.isEmpty()) {
      assertEquals(log.isEmpty() ? DONE : log, play(game));
    } else {
      Throwable cause = assertThrows(AssertionError.class, () -> play(game));
      assertTrue(
          cause.getMessage(),
          cause.getCause() instanceof ScriptError
              && String.valueOf(cause.getMessage()).contains(error));
    }
  }

  private static String play(TestGame game) {
    try (Play play = game.start()) {
      return play.finish().ticks(5).finish().log();
    }
  }
}
