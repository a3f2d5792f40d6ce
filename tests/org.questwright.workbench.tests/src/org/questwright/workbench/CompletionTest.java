package org.questwright.workbench;

import static org.junit.Assert.assertEquals;

import java.time.Duration;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** When the list of completions opens, and takes the Return key. */
public class CompletionTest {
  /** Longer than the editor takes to show a list that it opens by itself. */
  private static final Duration HESITATION = Duration.ofMillis(700);

  @Rule public final Workbench workbench = new Workbench();

  private TextEditorDriver editor;

  @Before
  public void open() {
    editor = TextEditorDriver.open(workbench.newGame("Completed").getFile("rooms/room2/room2.asc"));
    editor.setText("function Test()\n{\n  \n}\n");
    Ui.until("the first check", () -> editor.colored().contains("<name Test>"));
    editor.click("{");
    RealInput.keys("Down", "End");
  }

  @Test
  public void returnAfterAnyLineButAnUnfinishedMemberStartsTheNextLine() {
    List<String> lines =
        List.of(
            "int x;",
            "x = player.x;",
            "case 1:",
            "float f = 1.",
            "f = 1.5;",
            "// See player.",
            "player.Say(\"So.\");",
            "else");
    for (String line : lines) {
      RealInput.type(line);
      RealInput.pause(HESITATION);
      RealInput.keys("Return");
    }
    RealInput.type("end");
    editor.await("end");

    assertEquals(
        lines, editor.text().lines().map(String::strip).toList().subList(2, 2 + lines.size()));
  }

  @Test
  public void returnAtOnceAfterAStatementStartsTheNextLine() {
    RealInput.type("x = player.x;\nx = 1.\nplayer.ActiveInventory.Graphic = 1;\nend");
    editor.await("end");
    assertEquals(
        List.of("x = player.x;", "x = 1.", "player.ActiveInventory.Graphic = 1;", "end"),
        editor.text().lines().map(String::strip).toList().subList(2, 6));
  }

  @Test
  public void aDotOrTheKeyOpensTheList() {
    RealInput.type("player.");
    ViewReader.popup("AddInventory");
    RealInput.type("ActiveInventory.");
    ViewReader.popup("CursorGraphic");
    RealInput.type("\n");
    editor.await("player.ActiveInventory.CursorGraphic\n}");

    RealInput.type(" = 1;");
    RealInput.keys("ctrl+space");
    ViewReader.popup("hLamp");
  }
}
