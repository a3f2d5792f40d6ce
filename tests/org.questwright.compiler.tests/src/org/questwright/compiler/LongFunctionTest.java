package org.questwright.compiler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.questwright.script.runtime.ScriptError;

/** Functions that no single JVM method holds. */
public class LongFunctionTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String run(String script) {
    return Case.probe(new Case(script).start());
  }

  @Test
  public void runsManyStatementsInALoopThatIsLeftFromTheMiddle() {
    String half = lines(6_000, i -> "sum += " + i % 7 + ";");
    int halfSum = IntStream.range(0, 6_000).map(i -> i % 7).sum();
    assertEquals(
        "x " + 4 * halfSum,
        run(
            "String Long(String name, float unused) { int sum; for (int i = 0; ; i++) {"
                + half
                + "if (i == 0) continue; if (i == 2) break;"
                + half
                + "} return String.Format(\"%s %d\", name, sum); } String Probe() { return"
                + " Long(\"x\", 0.0); }"));
  }

  @Test
  public void choosesAmongThousandsOfBranches() {
    assertEquals(
        "0 8997 -1",
        run(
            "int noloopcheck Pick(int n) {"
                + lines(3_000, i -> "if (n == " + i + ") return n * 3; else")
                + "return -1; }String Probe() { return String.Format(\"%d %d %d\", Pick(0),"
                + " Pick(2999), Pick(3000)); }"));
  }

  @Test
  public void fallsThroughThousandsOfCases() {
    assertEquals(
        "5 2 -7",
        run(
            "int Pick(int n) { int r; switch (n) {"
                + lines(3_000, i -> "case " + i + ": r++;" + (i % 5 == 4 ? " break;" : ""))
                + "default: r = -7; } return r; }String Probe() { return String.Format(\"%d %d"
                + " %d\", Pick(0), Pick(2998), Pick(3000)); }"));
  }

  @Test
  public void startsThousandsOfVariables() {
    assertEquals(
        "9999 4999",
        run(
            lines(10_000, i -> "int g" + i + " = " + i + ";")
                + "String Probe() {"
                + lines(5_000, i -> "int l" + i + " = " + i + ";")
                + "return String.Format(\"%d %d\", g9999, l4999); }"));
  }

  @Test
  public void showsOneCallWithTheFailingLine() {
    String script =
        "void Long(int n) {\n"
            + lines(4_000, i -> "n = n * 1;")
            + "n = 1 / n; }\nvoid Probe() { Long(0); }";
    assertEquals(
        List.of(
            "scripts/Main.asc:4002:5: error: division by zero",
            "    in Long (scripts/Main.asc:4002:5)",
            "    in Probe (scripts/Main.asc:4003:16)"),
        assertThrows(ScriptError.class, () -> run(script)).report());
  }
}
