package org.questwright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.ecore.EObject;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.things.ThingKind;
import org.questwright.edit.things.Titles;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Game;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.editor.EditorSubject;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.workspace.GameProjects;

/** The tree's rows lead to the things that they name. */
public class GameTreeTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void opensEveryRowInAnEditorWithoutAFault() throws Exception {
    Game model = read(workbench.newGame("Tree"));
    for (ThingKind kind : ThingKind.values()) {
      boolean listed = kind == ThingKind.DIALOGS || !EditorSubject.SHARED.contains(kind);
      for (EObject thing : listed ? kind.in(model) : List.<EObject>of()) {
        MainWindow.doubleClick("Tree", kind.title(), Titles.of(thing));
        Author.awaitEditor(
            kind == ThingKind.DIALOGS
                ? kind.title()
                : Titles.of(thing) + (kind == ThingKind.SCRIPTS ? ".asc" : ""));
      }
      if (!listed) {
        MainWindow.doubleClick("Tree", kind.title());
        Author.awaitEditor(kind.title());
      }
    }
    for (String single : List.of("Settings", "Lip Sync")) {
      MainWindow.doubleClick("Tree", single);
      Author.awaitEditor(single);
    }
    assertFalse(Ui.get(() -> OpenGames.of(GameProjects.named("tree").orElseThrow()).isDirty()));
  }

  @Test
  public void opensTheScriptOfADialog() throws Exception {
    IProject game = workbench.newGame("Tree");
    Dialog dialog = read(game).getDialogs().get(0);
    MainWindow.doubleClick("Tree", "Dialogs", dialog.getName(), "Script");
    assertTrue(
        TextEditorDriver.active(game.getFile(ProjectLayout.script(dialog))).text().contains("@1"));
  }

  @Test
  public void showsANewThingInItsFolder() throws Exception {
    IProject game = workbench.newGame("Tree");
    IFile file = game.getFile("characters/cNew.qw");
    String model = "questwright 1\nGameCharacter cNew { number = 77 folder = \"Crowd/Left\" }\n";
    file.create(model.getBytes(UTF_8), IResource.NONE, null);
    MainWindow.doubleClick("Tree", "Characters", "Crowd", "Left", "cNew");
    Author.awaitEditor("cNew");
  }

  @Test
  public void namesTheGameThatWouldRunInTheTitle() {
    workbench.newGame("Tree");
    MainWindow.awaitTitle("tree – Questwright");
    MainWindow.select("The Long Evening", "Rooms");
    MainWindow.awaitTitle("sample – Questwright");
  }

  private static Game read(IProject game) throws InputException {
    return ProjectReader.read(GameProjects.folder(game), InstalledPlugins.get()).project().game();
  }
}
