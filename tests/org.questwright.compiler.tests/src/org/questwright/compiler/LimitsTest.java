package org.questwright.compiler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.script.source.Limits;

/** What is within the stated limits runs, and what is beyond them gets one clear error. */
public class LimitsTest {
  private static void assertRefused(String words, String script) {
    List<Diagnostic> found = new Case(script).compile().diagnostics();
    assertEquals(found.toString(), 1, found.size());
    assertTrue(found.toString(), found.get(0).isError() && found.get(0).message().contains(words));
  }

  private static String returning(String value) {
    return "int Same(int n) { return n; } int Probe() { int one = 1; return " + value + "; }";
  }

  @Test
  public void acceptsTheDeepestNesting() {
    int deep = Limits.NESTING;
    assertEquals(
        "1", Case.probe(new Case(returning("(".repeat(deep) + "one" + ")".repeat(deep))).start()));
    assertEquals(
        "1",
        Case.probe(new Case(returning("Same(".repeat(deep) + "one" + ")".repeat(deep))).start()));
    assertEquals(
        "1",
        Case.probe(
            new Case(
                    "int Probe() {"
                        + "if (true) {".repeat(deep)
                        + "return 1;"
                        + "}".repeat(deep)
                        + "}")
                .start()));
  }

  @Test
  public void acceptsTheLongestStatement() {
    int terms = Limits.STATEMENT_TOKENS / 2 - 1;
    assertEquals(
        String.valueOf(terms + 1),
        Case.probe(new Case(returning("one" + " + one".repeat(terms))).start()));
  }

  @Test
  public void acceptsATextThatNoConstantOfAClassHolds() {
    String text = "é".repeat(70_000) + "end";
    assertEquals(text, Case.probe(new Case("String Probe() { return \"" + text + "\"; }").start()));
  }

  @Test
  public void refusesDeeperNesting() {
    assertRefused("nest at most", returning("(".repeat(1_000) + "1" + ")".repeat(1_000)));
    assertRefused("nest at most", "void F() " + "{".repeat(100_000) + "}".repeat(100_000));
    assertRefused("at most", returning("(".repeat(100_000) + "1" + ")".repeat(100_000)));
  }

  @Test
  public void refusesLongerStatementsAndFiles() {
    assertRefused("a statement may have at most", returning("1" + " + 1".repeat(100_000)));
    assertRefused("characters", " ".repeat(Limits.FILE_LENGTH + 1));
    assertRefused("a name or number may have", "int " + "n".repeat(100_000) + ";");
    assertRefused(
        "characters", "// file: dialogs/dLong.dialog\n" + " ".repeat(Limits.FILE_LENGTH + 1));
  }

  @Test
  public void refusesMacrosThatExplode() {
    String macros =
        IntStream.range(0, 60)
            .mapToObj(i -> "#define M" + (i + 1) + " M" + i + " + M" + i + "\n")
            .collect(Collectors.joining());
    assertRefused("with its macros", "#define M0 1\n" + macros + returning("M60"));
  }

  @Test
  public void refusesVariablesThatCannotBeMade() {
    assertRefused("too large", "struct Row { int cells[60000]; }; Row rows[60000];");
  }

  @Test
  public void stopsListingErrorsInNonsense() {
    assertEquals(
        Limits.ERRORS + 1,
        new Case("void F() {" + "nothing = 1;\n".repeat(5_000) + "}")
            .compile()
            .diagnostics()
            .size());
  }
}
