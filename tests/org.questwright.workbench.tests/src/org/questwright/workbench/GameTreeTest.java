package org.questwright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.project.ProjectReader;
import org.questwright.ui.workspace.Games;

/** The tree's rows lead to the things that they name. */
public class GameTreeTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void opensAThingAtItsPlaceInASharedFile() throws Exception {
    IProject game = workbench.newGame("Tree");
    String cursor = read(game).getCursors().get(1).getName();
    MainWindow.doubleClick("Tree", "Cursors", cursor);
    Editor editor = Editor.active(game.getFile("game.qw"));
    String line = editor.text().lines().toList().get(editor.caretLine() - 1);
    assertTrue(line, line.strip().startsWith("Cursor") && line.contains(cursor));
  }

  @Test
  public void opensTheScriptOfADialog() throws Exception {
    IProject game = workbench.newGame("Tree");
    Dialog dialog = read(game).getDialogs().get(0);
    MainWindow.doubleClick("Tree", "Dialogs", dialog.getName());
    assertTrue(Editor.active(game.getFile(ProjectLayout.script(dialog))).text().contains("@1"));
  }

  @Test
  public void showsANewThingInItsFolder() throws Exception {
    IProject game = workbench.newGame("Tree");
    IFile file = game.getFile("characters/cNew.qw");
    String model = "questwright 1\nGameCharacter cNew { number = 77 folder = \"Crowd/Left\" }\n";
    file.create(model.getBytes(UTF_8), IResource.NONE, null);
    MainWindow.doubleClick("Tree", "Characters", "Crowd", "Left", "cNew");
    assertEquals(model, Editor.active(file).text());
  }

  @Test
  public void namesTheGameThatWouldRunInTheTitle() {
    workbench.newGame("Tree");
    MainWindow.awaitTitle("tree – Questwright");
    MainWindow.select("Starter Game", "Rooms");
    MainWindow.awaitTitle("starter – Questwright");
  }

  private static Game read(IProject game) throws InputException {
    return ProjectReader.read(Games.folder(game)).project().game();
  }
}
