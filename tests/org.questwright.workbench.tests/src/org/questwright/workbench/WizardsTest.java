package org.questwright.workbench;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.templates.Templates;
import org.questwright.ui.build.GameBuilder;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.workspace.GameProjects;

/** Games come into the workbench and leave it, and bad input loses nothing. */
public class WizardsTest {
  private static final String IMPORT = "Import AGS Project";

  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void closesAGameAndOpensItAgain() throws Exception {
    IProject game = workbench.newGame("Kept");
    MainWindow.choose("File", "Close Game");
    Ui.until("the game to close", () -> !game.exists());
    assertTrue(GameProjects.isGame(workbench.folder("kept")));

    open(workbench.folder("kept")).finish("Finish");
    assertTrue(GameBuilder.current(workbench.presented("kept"), null).code().isPresent());
  }

  @Test
  public void opensAGameOnceAndTellsNamesakesApart() throws Exception {
    workbench.newGame("Twin");
    Path other = workbench.folder("elsewhere/twin");
    Templates.create(InstalledPlugins.get(), "starter", other, "Other");
    open(other).finish("Finish");
    assertEquals(other.toRealPath(), GameProjects.folder(workbench.presented("twin (2)")).root());
    open(other.resolve("../twin")).finish("Finish");
    assertEquals(
        List.of("sample", "twin", "twin (2)"),
        GameProjects.all().stream().map(IProject::getName).toList());
  }

  @Test
  public void suggestsAFolderForATitle() {
    MainWindow.choose("File", "New Game…");
    DialogWindow wizard = DialogWindow.titled("New Game").fill("Title:", "../Café: Noir?");
    assertEquals(GameProjects.home().resolve("cafe-noir").toString(), wizard.valueOf("Folder:"));
    assertEquals(
        GameProjects.home().resolve("sample-2").toString(),
        wizard.fill("Title:", "Sample").valueOf("Folder:"));
    wizard.fill("Folder:", "sample").awaitRefusal("Finish", "There is a game in that folder");
  }

  @Test
  public void makesNoGameAmongOtherFiles() throws Exception {
    Path letter = workbench.newFile("letter.txt").toPath();
    MainWindow.choose("File", "New Game…");
    DialogWindow.titled("New Game").fill("Folder:", letter.getParent()).press("Finish");
    assertTrue(DialogWindow.dismiss("New Game").contains("exists already"));
    assertArrayEquals(new String[] {"letter.txt"}, workbench.getRoot().list());
  }

  @Test
  public void writesNothingToAFolderThatHoldsNoGame() throws Exception {
    workbench.newFile("Game.agf");
    open(workbench.getRoot().toPath()).press("Finish");
    assertTrue(DialogWindow.dismiss("Open Game").contains("import it first"));
    assertArrayEquals(new String[] {"Game.agf"}, workbench.getRoot().list());
  }

  @Test
  public void importsAGameAndListsWhatWasLost() throws Exception {
    Path ags = Path.of("../org.questwright.product.tests/samples/ags").toAbsolutePath();
    MainWindow.choose("File", IMPORT + "…");
    DialogWindow.titled(IMPORT)
        .fill("AGS project:", ags)
        .fill("New folder:", workbench.folder("yard"))
        .finish("Finish");
    String report = DialogWindow.dismiss("Import Report");
    assertTrue(report, report.contains("Lost.trs"));
    MainWindow.doubleClick("Old Yard", "Scripts", "GlobalScript");
    IProject game = GameProjects.named("yard").orElseThrow();
    assertTrue(
        TextEditorDriver.active(game.getFile(GlobalScriptDriver.GLOBAL))
            .text()
            .contains("game_start"));
  }

  @Test
  public void namesTheFileThatStopsAnImportAndLeavesNothing() throws Exception {
    Path ags = workbench.newFolder("ags").toPath();
    Files.writeString(ags.resolve("Game.agf"), "<?xml version=\"1.0\"?>\n<AGSEditorDocu");
    MainWindow.choose("File", IMPORT + "…");
    DialogWindow.titled(IMPORT)
        .fill("AGS project:", ags)
        .fill("New folder:", workbench.folder("made"))
        .press("Finish");
    String message = DialogWindow.dismiss(IMPORT);
    assertTrue(message, message.contains("Game.agf"));
    assertArrayEquals(new String[] {"ags"}, workbench.getRoot().list());
  }

  private static DialogWindow open(Path folder) {
    MainWindow.choose("File", "Open Game…");
    return DialogWindow.titled("Open Game").fill("Folder:", folder);
  }
}
