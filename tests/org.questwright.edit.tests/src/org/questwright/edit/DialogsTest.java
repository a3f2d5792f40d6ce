package org.questwright.edit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.dialog.DialogEdits;
import org.questwright.edit.dialog.DialogGraph;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.script.DialogText;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.source.Source;

/**
 * The diagram's edits keep a dialog's comments and layout, and it knows what no player can reach.
 */
public class DialogsTest {
  private static final String PATH = "dialogs/dBarnaby.dialog";
  private static final String TEXT =
      """
      // Opening
      @S
      return

      @1   "One"   // asked first
      Barnaby: Yes.
        if (lampIsLit) {
      stop
        }
      option-on 2
      RETURN // back to the list

      // About the second
      @2 "Two" hidden
      Barnaby: No.
      """;

  @Rule public final StarterDraft starter = new StarterDraft();

  private Dialog dialog;
  private DialogEdits edits;

  @Before
  public void writeTheDialog() throws InputException {
    dialog = starter.named(Dialog.class, "dBarnaby");
    edits = new DialogEdits(starter.draft, dialog);
  }

  @Test
  public void changesOnlyWhatItMustInEitherKindOfLineEnds() throws Exception {
    for (String end : List.of("\n", "\r\n")) {
      starter.write(PATH, TEXT.replace("\n", end));
      edits.setOption(new DialogScript.Option(1, "Say \"one\" // \\", false, false));
      edits.end(1, DialogEdits.goTo(dialog));
      assertEquals(3, edits.addOption("Three"));
      String expected =
          TEXT.replace("\"One\"", "\"Say \\\"one\\\" // \\\\\" hidden silent")
                  .replace("RETURN", "goto-dialog dBarnaby")
              + "return\n\n@3 \"Three\"\nreturn\n";
      assertEquals(expected.replace("\n", end), starter.text(PATH));
      assertEquals(
          "Say \"one\" // \\",
          DialogText.of(starter.draft, dialog).entry(1).orElseThrow().option().text());
      assertEquals(List.of(), starter.check());
    }
  }

  @Test
  public void removesAnOptionWithItsSwitchesButNotTheNextOnesComment() throws Exception {
    starter.write(PATH, TEXT);
    edits.removeOption(2);
    assertFalse(starter.text(PATH).contains("option-on"));
    assertEquals(List.of(), starter.check());
    starter.draft.undo();
    edits.removeOption(1);
    assertEquals(
        "// Opening\n@S\nreturn\n\n// About the second\n@2 \"Two\" hidden\nBarnaby: No.\n",
        starter.text(PATH));
  }

  @Test
  public void marksWhatNothingLeadsTo() throws Exception {
    Dialog second = (Dialog) ThingEdits.add(starter.draft, starter.game(), Literals.DIALOG);
    starter.write(
        PATH,
        """
        @S
        return
        @1 "Shown"
        option-on 2
        return
        @2 "Switched on" hidden
        @3 "Run into" hidden
        return
        @4 "Lost" hidden
        option-on 5
        goto-dialog dDialog1
        @5 "Switched on by a lost one" hidden
        return
        """);
    DialogGraph graph = new DialogGraph(starter.draft);
    assertEquals(List.of(0, 1, 2, 3), reachable(graph));
    assertEquals(List.of(new DialogGraph.Link(dialog, 4, 11, second)), graph.links());
    assertFalse(graph.isReachable(second));

    starter.append(
        "rooms/room2/room2.asc", "function f() { dBarnaby.SetOptionState(4, eOptionOn); }\n");
    graph = new DialogGraph(starter.draft);
    assertEquals(List.of(0, 1, 2, 3, 4, 5), reachable(graph));
    assertTrue(graph.isReachable(second));
  }

  @Test
  public void aDialogThatAScriptChoosesByNumberMayBeAny() throws Exception {
    Dialog second = (Dialog) ThingEdits.add(starter.draft, starter.game(), Literals.DIALOG);
    starter.append("rooms/room2/room2.asc", "function f() { dialog[0].Start(); }\n");
    assertFalse(new DialogGraph(starter.draft).isReachable(second));
    starter.append("rooms/room2/room2.asc", "function g(int n) { dialog[0 + n].Start(); }\n");
    assertTrue(new DialogGraph(starter.draft).isReachable(second));
  }

  @Test
  public void readsADialogThatIsCutOffAnywhere() {
    for (int length = 0; length <= TEXT.length(); length++) {
      String cut = TEXT.substring(0, length);
      assertEquals(
          cut,
          cut.lines().filter(line -> line.matches("@\\w.*")).count(),
          new DialogText(new Source(PATH, cut)).entries().size());
    }
  }

  private List<Integer> reachable(DialogGraph graph) {
    return graph.entries(dialog).stream()
        .map(DialogText.Entry::number)
        .filter(number -> graph.isReachable(dialog, number))
        .toList();
  }
}
