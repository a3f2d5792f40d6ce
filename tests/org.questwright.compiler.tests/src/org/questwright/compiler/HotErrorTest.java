package org.questwright.compiler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.program.Scripts;

/**
 * A script's error keeps its message and lines however often it happens. In code that fails often,
 * the JVM throws its own exceptions without either.
 */
@RunWith(Parameterized.class)
public class HotErrorTest {
  private static final int ROUNDS = 2_000;
  private static final String SCRIPT =
      """
      managed struct Node { int n; }; managed struct Leaf extends Node { int m; };
      int row[3]; int none[]; Node* nothing; Node* nodes[]; int zero;
      int Risk(int i) { if (i == 3) { %s } return row[i %% 3]; }
      int Probe() { int sum; nodes = new Leaf[1];
        for (int i = 200; i >= 0; i--) sum += Risk(i);
        return sum;
      }
      """;
  private static final String NULL = "null pointer: the object or array that is used here is null";

  private final String statement;
  private final String message;

  public HotErrorTest(String statement, String message) {
    this.statement = statement;
    this.message = message;
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<String[]> faults() {
    return List.of(
        new String[] {"return row[i];", "array index 3 is out of bounds; the range is 0 to 2"},
        new String[] {"row[-i] = 1;", "array index -3 is out of bounds; the range is 0 to 2"},
        new String[] {
          "none = new int[0]; none[0]++;", "array index 0 is out of bounds; the array is empty"
        },
        new String[] {"return none[0];", NULL},
        new String[] {"return none.Length;", NULL},
        new String[] {"nothing.n = 1;", NULL},
        new String[] {"return i / zero;", "division by zero"},
        new String[] {"return i % zero;", "division by zero"},
        new String[] {"nodes[0] = new Node;", "this array was made for another type of object"});
  }

  @Test
  public void everyErrorHasItsMessageAndLines() {
    Scripts scripts = new Case(SCRIPT.formatted(statement)).start();
    for (int round = 0; round < ROUNDS; round++) {
      ScriptError error = assertThrows(ScriptError.class, () -> Case.probe(scripts));
      assertEquals(message, error.getMessage());
      assertEquals(
          List.of("Risk 3", "Probe 5"),
          error.calls().stream().map(it -> it.function() + " " + it.location().line()).toList());
    }
  }
}
