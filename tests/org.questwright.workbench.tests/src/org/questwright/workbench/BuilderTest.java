package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.ui.build.GameBuilder;

/** Problems appear at their place as files change, and go when they are mended. */
public class BuilderTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void underlinesAScriptErrorUntilItIsMended() throws Exception {
    IProject game = workbench.newGame("Marked");
    TextEditorDriver editor = TextEditorDriver.open(game.getFile(GlobalScriptDriver.GLOBAL));
    String sound = editor.text();
    int line = GlobalScriptDriver.startWith(editor, "\t/* é */ int n = unknownName;");
    // Offsets must hold with the line ends that AGS writes.
    editor.setText(editor.text().replace("\n", "\r\n"));
    editor.save();

    List<IMarker> markers = Workbench.markers(game);
    assertEquals(1, markers.size());
    IMarker marker = markers.get(0);
    assertEquals(game.getFile(GlobalScriptDriver.GLOBAL), marker.getResource());
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY));
    assertEquals("line " + line + ", column 18", marker.getAttribute(IMarker.LOCATION));
    assertEquals(
        "unknownName",
        editor
            .text()
            .substring(
                marker.getAttribute(IMarker.CHAR_START, 0),
                marker.getAttribute(IMarker.CHAR_END, 0)));

    editor.setText(sound);
    editor.save();
    assertEquals(List.of(), Workbench.problems(game));
  }

  @Test
  public void marksAModelFileThatIsCutOff() throws Exception {
    IProject game = workbench.newGame("Cut");
    TextEditorDriver editor = TextEditorDriver.open(game.getFile("game.qw"));
    String whole = editor.text();
    editor.setText(whole.substring(0, whole.indexOf("\"Cut\"") + 2));
    editor.save();
    assertTrue(Workbench.problems(game).get(0).startsWith("game.qw: line "));
    assertTrue(GameBuilder.current(game, null).code().isEmpty());

    editor.setText(whole.replace("\"Cut\"", "\"Whole Again\""));
    editor.save();
    assertEquals(List.of(), Workbench.problems(game));
    MainWindow.row("Whole Again", "Rooms");
  }

  @Test
  public void noticesAFileThatAnotherProgramDeleted() throws Exception {
    IProject game = workbench.newGame("Robbed");
    Files.delete(workbench.folder("robbed").resolve("game.qw"));
    assertTrue(GameBuilder.current(game, null).code().isEmpty());
    List<String> problems = Workbench.problems(game);
    assertTrue(problems.toString(), problems.get(0).contains("game.qw"));
  }

  @Test
  public void compilesNothingWhenOnlyHiddenFilesChange() throws Exception {
    IProject game = workbench.newGame("Idle");
    Object built = GameBuilder.current(game, null);
    Files.writeString(workbench.folder("idle").resolve(".gitignore"), "saves/\n");
    assertSame(built, GameBuilder.current(game, null));

    TextEditorDriver editor = TextEditorDriver.open(game.getFile(GlobalScriptDriver.GLOBAL));
    editor.replace(0, 0, "\n");
    editor.save();
    assertNotSame(built, GameBuilder.current(game, null));
  }
}
