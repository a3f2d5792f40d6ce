package org.questwright.model.project;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Assume;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.store.StoredModel;
import org.questwright.plugins.PluginLoader;

/** Projects are made whole or not at all, and their paths stay inside them. */
public class ProjectFolderTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void failedCreationLeavesNothing() {
    assertThrows(
        InputException.class,
        () ->
            NewProject.create(
                root().resolve("games/new"),
                folder -> {
                  folder.write("game.qw", "half");
                  throw new InputException("room1.crm", "damaged");
                }));
    assertArrayEquals(new String[0], temporary.getRoot().list());
  }

  @Test
  public void emptyFolderIsFilledButUsedOneIsRefused() throws InputException, IOException {
    NewProject.create(root(), folder -> folder.write("game.qw", "first"));
    assertThrows(
        InputException.class,
        () -> NewProject.create(root(), folder -> folder.write("game.qw", "second")));
    assertArrayEquals(new String[] {"game.qw"}, temporary.getRoot().list());
    assertEquals("first", Files.readString(root().resolve("game.qw")));
  }

  @Test
  public void namesMatchAsOnWindowsAndMacos() throws InputException, IOException {
    ProjectFolder folder = new ProjectFolder(temporary.getRoot().toPath());
    folder.write("Audio/TITLE.Ogg", "a");
    assertEquals("a", folder.readText("audio\\title.ogg"));
    folder.write("audio/title.ogg", "b");
    assertEquals(List.of("Audio/TITLE.Ogg"), folder.tree(""));
    assertFalse(folder.exists("audio\\..\\..\\" + temporary.getRoot().getName() + "2\\x"));
    assertEquals(FileNames.fold("Caf\u00E9"), FileNames.fold("CAFE\u0301"));
  }

  @Test
  public void modelFilesAreFoundInAnyLetterCase() throws InputException {
    ProjectFolder folder = new ProjectFolder(temporary.getRoot().toPath());
    folder.write("GAME.QW", "questwright 1\nGame {}");
    folder.write("Rooms/Room3/ROOM3.QW", "questwright 1\nRoom 3 {}");
    assertEquals(3, StoredModel.read(folder).game().getRooms().get(0).getNumber());
  }

  @Test
  public void nameThatFitsTwoFilesIsRefused() throws IOException {
    Path root = temporary.getRoot().toPath();
    Files.writeString(root.resolve("A.txt"), "1");
    Assume.assumeFalse(Files.exists(root.resolve("a.TXT")));
    Files.writeString(root.resolve("a.TXT"), "2");
    assertEquals(
        "a.txt: error: this may mean A.txt or a.TXT; rename or remove one of them",
        assertThrows(InputException.class, () -> new ProjectFolder(root).read("a.txt"))
            .getMessage());
  }

  @Test
  public void noPathLeadsOut() throws IOException {
    Path secret = Files.writeString(root().resolve("secret"), "x");
    Path inside = Files.createDirectory(root().resolve("game"));
    Files.createSymbolicLink(inside.resolve("link"), root());
    ProjectFolder folder = new ProjectFolder(inside);
    for (String path : List.of("../secret", secret.toString(), "link/secret")) {
      assertFalse(folder.exists(path));
      assertThrows(InputException.class, () -> folder.read(path));
      assertThrows(InputException.class, () -> folder.write(path, "y"));
    }
    assertEquals("x", Files.readString(secret));
  }

  @Test
  public void folderThatIsNoProjectSaysWhatItIs() throws IOException {
    assertEquals("there is no such folder", refusal(root().resolve("absent")));
    assertEquals("this is not a Questwright project, as it has no game.qw", refusal(root()));
    Files.createFile(root().resolve("GAME.AGF"));
    assertEquals("this is an AGS project; import it first", refusal(root()));
  }

  private static String refusal(Path path) {
    return assertThrows(
            InputException.class,
            () -> ProjectReader.read(new ProjectFolder(path), PluginLoader.load()))
        .diagnostic()
        .message();
  }

  private Path root() {
    return temporary.getRoot().toPath();
  }
}
