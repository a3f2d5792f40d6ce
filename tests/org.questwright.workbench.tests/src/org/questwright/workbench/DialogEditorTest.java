package org.questwright.workbench;

import static org.junit.Assert.assertEquals;

import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.dialog.DialogGraph;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.ui.diagram.dialog.DialogPane;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** The diagram and the text of dialogs change each other. */
public class DialogEditorTest {
  private static final String PATH = "dialogs/dBarnaby.dialog";
  private static final int PORT = 320;

  @Rule public final Workbench workbench = new Workbench();

  private OpenGame game;
  private Dialog barnaby;
  private Dialog second;

  @Before
  public void openTwoDialogs() throws InputException {
    game = OpenGames.of(workbench.newGame("Talk"));
    barnaby = game.model().getDialogs().get(0);
    second = (Dialog) Ui.get(() -> ThingEdits.add(game.draft(), game.model(), Literals.DIALOG));
    Author.open("Dialogs", "Talk", "Dialogs", "dBarnaby");
  }

  @Test
  public void aDrawnLinkAndAClickedBoxChangeOnlyTheirWords() throws Exception {
    String before = text();
    RealInput.drag(Author.inDiagram(barnaby, PORT, 2), Author.inDiagram(second, 100, 0));
    String linked = before.replace("option-on 2\nreturn", "option-on 2\ngoto-dialog dDialog1");
    Ui.until("the link", () -> text().equals(linked) && links() == 1);
    RealInput.click(Author.inDiagram(barnaby, 20, 3));
    RealInput.click(Author.inDiagram(barnaby, 58, 3));
    Ui.until(
        "the flags", () -> text().equals(linked.replace("for you.\" hidden", "for you.\" silent")));
    RealInput.keys("ctrl+z", "ctrl+z", "ctrl+z");
    Ui.until("the old text", () -> text().equals(before) && links() == 0);
  }

  @Test
  public void followsUnsavedTypingAndWritesIntoTheOpenEditor() {
    TextEditorDriver editor = TextEditorDriver.open(game.project().getFile(PATH));
    editor.replace(editor.text().length(), 0, "\n@9 \"Typed\"\ngoto-dialog dDialog1\n");
    Author.open("Dialogs", "Talk", "Dialogs", "dBarnaby");
    Ui.until("the typed link", () -> links() == 1);
    Author.tool("New Option");
    Author.answer("New Option", "Drawn");
    Ui.until(
        "the option",
        () -> editor.text().endsWith("goto-dialog dDialog1\n\n@10 \"Drawn\"\nreturn\n"));
  }

  @Test
  public void keepsWhereADialogWasDragged() throws Exception {
    org.eclipse.swt.graphics.Point from = Ui.get(Author.inDiagram(second, 100, 0));
    RealInput.drag(() -> from, () -> new org.eclipse.swt.graphics.Point(from.x + 90, from.y + 60));
    Ui.until("the move", () -> second.getDiagramX() != 0);
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Author.open("Dialogs", "Talk", "Dialogs", "dBarnaby");
    assertEquals(
        new org.eclipse.swt.graphics.Point(from.x + 90, from.y + 60),
        Ui.get(Author.inDiagram(second, 100, 0)));
  }

  private String text() throws InputException {
    return game.draft().files().readText(PATH);
  }

  private static long links() {
    return Stream.of(
            Author.pane(DialogPane.class)
                .diagram()
                .viewer()
                .getEditPartRegistry()
                .keySet()
                .toArray())
        .filter(DialogGraph.Link.class::isInstance)
        .count();
  }
}
