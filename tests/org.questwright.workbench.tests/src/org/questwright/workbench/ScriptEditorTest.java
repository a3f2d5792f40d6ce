package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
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
  private TextEditorDriver editor;

  @Before
  public void open() {
    game = workbench.newGame("Typed");
    editor = TextEditorDriver.open(game.getFile(ROOM));
  }

  @Test
  public void typingIsIndentedCompletedAndHinted() {
    editor.click("// The lamp room");
    RealInput.keys("ctrl+End");
    RealInput.type("function Test()\n{\nif (lampIsLit)\n{\nplayer.");
    ViewReader.popup("AddInventory");
    RealInput.type("Wal");
    assertTrue(ViewReader.popup("WalkStraight").get(0).startsWith("Walk(int x, int y"));
    ViewReader.popup("void Character.Walk(");
    RealInput.type("\n(1, 2, ");
    ViewReader.popup("BlockingStyle blockingStyle = eNoBlock");
    RealInput.keys("ctrl+space");
    assertTrue(ViewReader.popup("BlockingStyle eNoBlock").get(0).startsWith("eBlock"));
    RealInput.type("\n);\n}\nonce");
    RealInput.keys("ctrl+space");
    ViewReader.popup("Runs only the first time");
    RealInput.type("\nlit\tWait(1);");
    RealInput.keys("ctrl+End");
    RealInput.type("\n}");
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
    ViewReader.inView("Problems", "'Wiat' is not declared");
    // Problems can list a marker before the check that makes it has ended.
    assertEquals(2, Workbench.markers(game).size());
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
    ViewReader.showView("Problems");
    RealInput.click(ViewReader.treeCell("Problems", "onLook is linked", 0));
    RealInput.choose(() -> RealInput.keys("ctrl+1"), "Add function hWindow_Look() to " + ROOM);
    editor.await("function hWindow_Look()\n{");
    awaitProblems(0);
  }

  @Test
  public void aBuildOfTheSavedFilesLeavesTheProblemsOfUnsavedText() throws Exception {
    editor.replace(0, 0, "int a = nonsense;\n");
    awaitProblems(1);
    IMarker problem = Workbench.markers(game).get(0);

    game.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertTrue(problem.exists());
  }

  @Test
  public void aProblemStaysSelectedWhenItsScriptIsCheckedAgain() throws Exception {
    editor.replace(0, 0, "function Test() { Wiat(1); }\n");
    ViewReader.showView("Problems");
    RealInput.click(ViewReader.treeCell("Problems", "'Wiat' is not declared", 0));
    IMarker first = Workbench.markers(game).get(0);

    editor.replace(0, 0, "\n");
    Ui.until("the next check", () -> !first.exists());
    ViewReader.inView("Problems", ROOM + ":2");

    RealInput.choose(() -> RealInput.keys("ctrl+1"), "Change to 'Wait'");
    editor.await("{ Wait(1); }");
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
    RealInput.point(editor.placeOf("iMatches"));
    assertTrue(ViewReader.popup("InventoryItem* iMatches").contains("a picture"));
    editor.click("SetBackgroundFrame");
    RealInput.keys("F1");
    ViewReader.inView("Help", "selected: SetBackgroundFrame");
    RealInput.clickWith("ctrl", editor.placeOf("Reach"));
    Ui.until(
        "the definition",
        () ->
            TextEditorDriver.active(game.getFile("scripts/Verbs.asc")).selection().equals("Reach"));

    TextEditorDriver.open(game.getFile(ROOM)).click("oCan.X");
    RealInput.keys("F3");
    Author.awaitEditor("Room 2");
    Author.awaitProperties("Room 2 › oCan");
  }

  @Test
  public void referencesAndTheOutlineListPlaces() {
    editor.click("hLamp_Look");
    RealInput.keys("ctrl+shift+g");
    assertTrue(
        ViewReader.inView("Search", ROOM + ":38|hLamp_Look();").contains("Room 2 › hLamp|On look"));
    ViewReader.showView("Outline");
    RealInput.click(ViewReader.treeCell("Outline", "hStairs_Look", 0));
    Ui.until("the function", () -> editor.selection().equals("hStairs_Look"));
  }

  @Test
  public void aRenameIsPreviewedAndUndoneAsAWhole() throws Exception {
    TextEditorDriver global = TextEditorDriver.open(game.getFile(GlobalScriptDriver.GLOBAL));
    TextEditorDriver dialog = TextEditorDriver.open(game.getFile("dialogs/dBarnaby.dialog"));
    String before = global.text();
    dialog.click("Barnaby: Evening");
    RealInput.keys("F2");
    Shell rename = Author.dialog("Rename cBarnaby");
    RealInput.type("cWren");
    DialogWindow.titled("Rename cBarnaby").awaitRefusal("Rename", "cWren is taken");
    RealInput.keys("ctrl+a");
    RealInput.type("cSilas");
    ViewReader.popup("dialogs/dBarnaby.dialog:3|Silas: Evening, Wren.");
    RealInput.keys("Return");
    Author.closed(rename);
    global.await("cSilas_Look");

    RealInput.keys("ctrl+z");
    global.await(before);
    assertEquals(Set.of(), Ui.get(() -> OpenGames.of(game).draft().files().unsaved()));
    RealInput.keys("ctrl+y");
    global.await("cSilas_Look");
    dialog.save();
    assertTrue(Files.exists(workbench.folder("typed").resolve("characters/cSilas.qw")));
    awaitProblems(0);
  }

  @Test
  public void textIsFormattedCommentedAndFolded() {
    editor.setText("int A(){\nif(1)return-1;\n}\n");
    editor.click("if");
    RealInput.keys("ctrl+shift+f");
    editor.await("int A() {\n  if (1) return -1;\n}\n");
    RealInput.keys("ctrl+slash");
    editor.await("\n  // if (1)");
    RealInput.keys("ctrl+z", "ctrl+z");
    editor.await("int A(){\nif(1)return-1;\n}\n");

    editor.click("{");
    RealInput.keys("Right", "ctrl+b");
    assertEquals(3, editor.caretLine());
    Ui.until(
        "a fold",
        () ->
            ((ProjectionViewer) editor.viewer())
                .getProjectionAnnotationModel()
                .getAnnotationIterator()
                .hasNext());
    Point heading = Ui.get(editor.placeOf("int"));
    RealInput.click(() -> new Point(editor.widget().toDisplay(-5, 0).x, heading.y + 2));
    Ui.until("the text to fold", () -> !editor.widget().getText().contains("return"));
  }

  private static void fix(String title) {
    RealInput.keys("ctrl+1");
    ViewReader.popup(title);
    RealInput.keys("Return");
  }

  private void awaitProblems(int count) {
    Ui.until(
        count + " problems",
        () -> game.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length == count);
  }
}
