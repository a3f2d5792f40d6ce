package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.ui.session.OpenGames;

/** The script editor, with the real mouse and keyboard. */
public class ScriptEditorTest {
  private static final String ROOM = "rooms/room2/room2.asc";

  @Rule public final Workbench workbench = new Workbench();

  private IProject game;
  private Editor editor;

  @Before
  public void open() {
    game = workbench.newGame("Typed");
    editor = Editor.open(game.getFile(ROOM));
  }

  @Test
  public void typingIsIndentedCompletedAndHinted() {
    editor.click("// The lamp room");
    Hand.keys("ctrl+End");
    Hand.type("function Test()\n{\nif (lampIsLit)\n{\nplayer.");
    Sight.popup("AddInventory");
    Hand.type("Wal");
    assertTrue(Sight.popup("WalkStraight").get(0).startsWith("Walk(int x, int y"));
    Sight.popup("void Character.Walk(");
    Hand.type("\n(1, 2, ");
    Sight.popup("BlockingStyle blockingStyle = eNoBlock");
    Hand.keys("ctrl+space");
    assertTrue(Sight.popup("BlockingStyle eNoBlock").get(0).startsWith("eBlock"));
    Hand.type("\n);\n}\nonce");
    Hand.keys("ctrl+space");
    Sight.popup("Runs only the first time");
    Hand.type("\nlit\tWait(1);");
    Hand.keys("ctrl+End");
    Hand.type("\n}");
    editor.await(
"""
function Test()
{
  if (lampIsLit)
  {
    player.Walk(1, 2, eBlock);
  }
  if (Game.DoOnceOnly("lit"))
  {
    Wait(1);
  }
}\
""");
  }

  @Test
  public void errorsShowWithoutASaveAndHaveQuickFixes() throws Exception {
    editor.replace(0, 0, "function Test() { Wiat(walkSprite); }\n");
    Sight.inView("Problems", "'Wiat' is not declared");
    editor.click("Wiat");
    fix("Change to 'Wait'");
    editor.await("Wait(walkSprite)");
    Ui.until(
        "one problem",
        () -> game.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length == 1);
    editor.click("walkSprite");
    fix("Import 'walkSprite' in scripts/Verbs.ash");
    editor.save();
    awaitProblems(0);

    editor.replace(0, 0, "int a = nonsense;\n");
    awaitProblems(1);
    Ui.run(() -> Ui.page().closeEditor(editor.part(), false));
    awaitProblems(0);
  }

  @Test
  public void aMissingHandlerIsAddedFromTheProblemsView() {
    editor.setText(editor.text().replace("function hWindow_Look", "function Other"));
    Sight.showView("Problems");
    Hand.click(Sight.treeCell("Problems", "onLook is linked", 0));
    Hand.choose(() -> Hand.keys("ctrl+1"), "Add function hWindow_Look() to " + ROOM);
    editor.await("function hWindow_Look()\n{");
    awaitProblems(0);
  }

  @Test
  public void namesHaveTheirColoursAndInactiveTextIsDim() {
    editor.setText(
        "int oil;\n"
            + "int A(int Big) { return oil + oCan.X + Big + eBlock; }\n"
            + "#ifdef NEVER\n"
            + "int b;\n"
            + "#endif\n");
    Ui.until(
        "the colours",
        () ->
            editor
                .colored()
                .equals(
                    "<keyword int> <global oil>;\n"
                        + "<keyword int> <name A>(<keyword int> Big) { <keyword return> <global"
                        + " oil> + <thing oCan>.<member X> + Big + <constant eBlock>; }\n"
                        + "<directive #ifdef> <type NEVER><inactive \n"
                        + "int b;\n"
                        + "><directive #endif>\n"));
  }

  @Test
  public void hoversHelpAndDefinitionsLeadOn() {
    Ui.until("the first check", () -> editor.colored().contains("<thing iMatches>"));
    editor.click("LightLamp");
    Hand.point(editor.placeOf("iMatches"));
    assertTrue(Sight.popup("InventoryItem* iMatches").contains("a picture"));
    editor.click("SetBackgroundFrame");
    Hand.keys("F1");
    Sight.inView("Script API", "selected: SetBackgroundFrame");
    Hand.clickWith("ctrl", editor.placeOf("Reach"));
    Ui.until(
        "the definition",
        () -> Editor.active(game.getFile("scripts/Verbs.asc")).selection().equals("Reach"));

    Editor.open(game.getFile(ROOM)).click("oCan.X");
    Hand.keys("F3");
    Author.awaitEditor("Room 2");
    Author.awaitProperties("Room 2 › oCan");
  }

  @Test
  public void referencesAndTheOutlineListPlaces() {
    editor.click("hLamp_Look");
    Hand.keys("ctrl+shift+g");
    assertTrue(
        Sight.inView("References", ROOM + ":38|hLamp_Look();").contains("Room 2 › hLamp|On look"));
    Sight.showView("Outline");
    Hand.click(Sight.treeCell("Outline", "hStairs_Look", 0));
    Ui.until("the function", () -> editor.selection().equals("hStairs_Look"));
  }

  @Test
  public void aRenameIsPreviewedAndUndoneAsAWhole() throws Exception {
    Editor global = Editor.open(game.getFile(Script.GLOBAL));
    Editor dialog = Editor.open(game.getFile("dialogs/dBarnaby.dialog"));
    String before = global.text();
    dialog.click("Barnaby: Evening");
    Hand.keys("F2");
    Shell rename = Author.dialog("Rename cBarnaby");
    Hand.type("cWren");
    DialogWindow.titled("Rename cBarnaby").awaitRefusal("Rename", "cWren is taken");
    Hand.keys("ctrl+a");
    Hand.type("cSilas");
    Sight.popup("dialogs/dBarnaby.dialog:3|Silas: Evening, Wren.");
    Hand.keys("Return");
    Author.closed(rename);
    global.await("cSilas_Look");

    Hand.keys("ctrl+z");
    global.await(before);
    assertEquals(Set.of(), Ui.get(() -> OpenGames.of(game).draft().files().unsaved()));
    Hand.keys("ctrl+y");
    global.await("cSilas_Look");
    dialog.save();
    assertTrue(Files.exists(workbench.folder("typed").resolve("characters/cSilas.qw")));
    awaitProblems(0);
  }

  @Test
  public void textIsFormattedCommentedAndFolded() {
    editor.setText("int A(){\nif(1)return-1;\n}\n");
    editor.click("if");
    Hand.keys("ctrl+shift+f");
    editor.await("int A() {\n  if (1) return -1;\n}\n");
    Hand.keys("ctrl+slash");
    editor.await("\n  // if (1)");
    Hand.keys("ctrl+z", "ctrl+z");
    editor.await("int A(){\nif(1)return-1;\n}\n");

    editor.click("{");
    Hand.keys("Right", "ctrl+b");
    assertEquals(3, editor.caretLine());
    Ui.until(
        "a fold",
        () ->
            ((ProjectionViewer) editor.viewer())
                .getProjectionAnnotationModel()
                .getAnnotationIterator()
                .hasNext());
    Point heading = Ui.get(editor.placeOf("int"));
    Hand.click(() -> new Point(editor.widget().toDisplay(-5, 0).x, heading.y + 2));
    Ui.until("the text to fold", () -> !editor.widget().getText().contains("return"));
  }

  private static void fix(String title) {
    Hand.keys("ctrl+1");
    Sight.popup(title);
    Hand.keys("Return");
  }

  private void awaitProblems(int count) {
    Ui.until(
        count + " problems",
        () -> game.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length == count);
  }
}
