package org.questwright.compiler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.Location;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.Scripts;

/**
 * Runs each {@link Case} in the folder cases, and checks what its comments expect:
 *
 * <ul>
 *   <li>{@code // result: TEXT} is what the function Probe returns
 *   <li>{@code // error: WORDS}, {@code // warning: WORDS} and {@code // fails: WORDS} are a part
 *       of a message about their line, the last at run time. There must be no other message
 *   <li>{@code // entry N: STEPS} is what an entry point of the first dialog does and returns
 *   <li>{@code // options: LIST} describes the first dialog's options
 * </ul>
 */
@RunWith(Parameterized.class)
public class ConformanceTest {
  private static final Pattern MESSAGE =
      Pattern.compile(
          "// (error|warning|fails): (.*?)(?= // (?:error|warning|fails): |$)", Pattern.MULTILINE);
  private static final Pattern OUTCOME =
      Pattern.compile("^// (result|options|entry (\\d+)): ?(.*)", Pattern.MULTILINE);

  @Parameterized.Parameter public Path file;

  @Parameterized.Parameters(name = "{0}")
  public static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("cases"))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @Test(timeout = 120_000)
  public void doesWhatItsCommentsSay() throws IOException {
    String text = Files.readString(file);
    assertTrue(
        "the case expects nothing", MESSAGE.matcher(text).find() || OUTCOME.matcher(text).find());
    Case game = new Case(text);
    BuildResult build = game.compile();
    List<String> messages = new ArrayList<>();
    for (Diagnostic each : build.diagnostics()) {
      messages.add(
          describe(game, each.location(), each.isError() ? "error" : "warning", each.message()));
    }
    if (build.code().isPresent() || OUTCOME.matcher(text).find()) {
      try {
        play(
            game,
            game.start(build.code().orElseThrow(() -> new AssertionError(build.diagnostics()))),
            text);
      } catch (ScriptError error) {
        messages.add(describe(game, error.calls().get(0).location(), "fails", error.getMessage()));
      }
    }
    assertEquals(expectedMessages(game), messages.stream().sorted().toList());
  }

  private static void play(Case game, Scripts scripts, String text) {
    for (Matcher outcome = OUTCOME.matcher(text); outcome.find(); ) {
      String actual;
      if (outcome.group(1).equals("result")) {
        actual = Case.probe(scripts);
      } else if (outcome.group(1).equals("options")) {
        actual =
            scripts.dialog(0).orElseThrow().options().stream()
                .map(
                    it ->
                        it.number()
                            + " "
                            + it.text()
                            + (it.shown() ? "" : " (hidden)")
                            + (it.said() ? "" : " (silent)"))
                .collect(Collectors.joining("; "));
      } else {
        game.stage.log.clear();
        game.stage.log.add(
            "returns " + scripts.dialog(0).orElseThrow().run(Integer.parseInt(outcome.group(2))));
        actual = String.join("; ", game.stage.log);
      }
      assertEquals(outcome.group(3), actual);
    }
    if (text.contains("// fails: ")) {
      scripts
          .dialog(0)
          .ifPresentOrElse(dialog -> dialog.run(DialogScript.STARTUP), () -> Case.probe(scripts));
    }
  }

  private static List<String> expectedMessages(Case game) {
    List<String> expected = new ArrayList<>();
    game.files.forEach(
        (path, lines) -> {
          for (int i = 0; i < lines.size(); i++) {
            Matcher message = MESSAGE.matcher(lines.get(i));
            while (message.find()) {
              expected.add(path + ":" + (i + 1) + " " + message.group(1) + " " + message.group(2));
            }
          }
        });
    return expected.stream().sorted().toList();
  }

  /** Shortens a message to the words that its line expects, if it has them. */
  private static String describe(Case game, Location where, String kind, String message) {
    List<String> lines = game.files.getOrDefault(where.file(), List.of());
    Matcher expected =
        MESSAGE.matcher(
            where.line() > 0 && where.line() <= lines.size() ? lines.get(where.line() - 1) : "");
    String words =
        expected
            .results()
            .map(it -> it.group(2))
            .filter(message::contains)
            .findFirst()
            .orElse(message);
    return where.file() + ":" + where.line() + " " + kind + " " + words;
  }
}
