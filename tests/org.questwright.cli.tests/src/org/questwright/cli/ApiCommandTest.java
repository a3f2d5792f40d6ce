package org.questwright.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.Test;

/** The command {@code api}. */
public class ApiCommandTest {
  @Test
  public void listsEachBuiltMemberOnce() {
    List<String> names = Outcome.of("api").out();
    assertTrue(names.containsAll(List.of("Wait", "Character.Walk", "String.Length")));
    assertEquals(names.size(), Set.copyOf(names).size());
    assertTrue(names.stream().noneMatch(name -> name.startsWith("_")));
  }

  @Test
  public void leavesOutWhatAnOlderVersionLacks() {
    assertTrue(Outcome.of("api", "--ags", "3.2.1").out().contains("Maths.Sqrt"));
    assertTrue(Outcome.of("api").out().size() > Outcome.of("api", "--ags", "3.2.1").out().size());
    assertEquals(Main.WRONG_USAGE, Outcome.of("api", "--ags", "new").status());
  }

  @Test
  public void theHeaderDeclaresWhatAVersionSees() {
    List<String> header = Outcome.of("api", "--header", "--ags", "3.2.1").out();
    assertTrue(
        header.containsAll(
            List.of(
                "#define function int",
                "managed struct Button extends GUIControl {",
                "import float IntToFloat(int value);")));
  }

  @Test
  public void theReferenceShowsSignaturesAndHelp() {
    assertTrue(
        Outcome.of("api", "--reference")
            .out()
            .contains(
                "- `int FloatToInt(float value, RoundDirection direction = eRoundDown)`: Rounds a"
                    + " float to an int. Down means towards minus infinity."));
  }
}
