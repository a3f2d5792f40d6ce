package org.questwright.cli;

import static org.junit.Assert.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The command {@code script}, on the real engine. */
public class ScriptCommandTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), text).toString();
  }

  private static List<String> column(Outcome outcome, String key) {
    return outcome.out().stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject().get(key).getAsString())
        .toList();
  }

  @Test
  public void printsALineForEachFileAndGoesOnAfterErrors() throws IOException {
    String faulty = file("faulty.asc", "int Go() {\n  return nothing;\n}");
    String failing = file("failing.asc", "int Go() {\n  int zero;\n  return 1 / zero;\n}");
    String missing = folder.getRoot().toPath().resolve("missing.asc").toString();
    String fine = file("fine.asc", "String Go() { return \"say \\\"é\\\"\\n\"; }");
    Outcome outcome =
        Outcome.of("script", faulty, failing, missing, fine, "--call", "Go", "--json");
    assertEquals(List.of(faulty, failing, missing, fine), column(outcome, "file"));
    assertEquals(
        List.of("compile error", "runtime error", "compile error", "ok"),
        column(outcome, "status"));
    assertEquals("say \"é\"\n", column(outcome, "value").get(3));
    assertEquals(
        List.of(
            faulty + ":2:10: error: 'nothing' is not declared",
            failing + ":3:10: error: division by zero",
            "    in Go (" + failing + ":3:10)",
            missing + ": error: the file is missing"),
        outcome.err());
    assertEquals(Main.BAD_INPUT, outcome.status());
  }

  @Test
  public void repeatsInOneGameThatHasStarted() throws IOException {
    String counter =
        file(
            "counter.asc",
            "int n; void game_start() { n = 10; } int Go() { Wait(2); n++; return n; }");
    Outcome outcome = Outcome.of("script", counter, "--call", "Go", "--repeat", "3", "--json");
    JsonObject line = JsonParser.parseString(outcome.out().get(0)).getAsJsonObject();
    assertEquals("13", line.get("value").getAsString());
    assertEquals(3, line.getAsJsonArray("ms").size());
    assertEquals(Main.FINE, outcome.status());
  }

  @Test
  public void printsForPeopleWithoutJson() throws IOException {
    String half = file("half.asc", "float Go() { return 0.5; }");
    assertEquals(List.of(half + ": 0.500000"), Outcome.of("script", half, "--call", "Go").out());
  }

  @Test
  public void namesAFunctionThatIsNotThere() throws IOException {
    String empty = file("empty.asc", "");
    assertEquals(
        new Outcome(
            Main.BAD_INPUT,
            List.of(empty + ": compile error"),
            List.of(empty + ": error: there is no function Go without parameters to call")),
        Outcome.of("script", empty, "--call", "Go"));
    assertEquals(
        Main.WRONG_USAGE, Outcome.of("script", empty, "--call", "Go", "--repeat", "0").status());
  }

  @Test
  public void takesMembersOfStaticAttributesAndIndexesByThem() throws IOException {
    String text = "int Go() { int t[2]; t[Game.CharacterCount] = DateTime.Now.Year; return t[1]; }";
    assertEquals(
        List.of("2000"),
        column(Outcome.of("script", file("year.asc", text), "--call", "Go", "--json"), "value"));
  }

  @Test
  public void theBenchmarksGiveTheChecksumsOfAgs() {
    for (ScriptBenchmark.Program program : ScriptBenchmark.PROGRAMS) {
      Outcome outcome = Outcome.of("script", program.file(), "--call", "Bench", "--json");
      assertEquals(
          outcome.toString(),
          List.of(String.valueOf(program.checksum())),
          column(outcome, "value"));
    }
  }
}
