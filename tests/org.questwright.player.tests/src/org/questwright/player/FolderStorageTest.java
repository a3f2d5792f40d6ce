package org.questwright.player;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.engine.port.Storage;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.Settings;

/** A player's files stay whole, and inside the game's folder. */
public class FolderStorageTest {
  private static final int SAVE_SIZE = 4 << 20;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void filesAreWrittenAppendedMovedAndDeleted() throws IOException {
    Storage storage = new FolderStorage(temporary.getRoot().toPath().resolve("new/game"));
    assertEquals(List.of(), storage.list("files"));
    storage.write("files/a", new byte[] {1});
    storage.append("files/a", new byte[] {2});
    storage.write("files/b", new byte[0]);
    storage.move("files/a", "files/c");
    storage.delete("files/b");
    assertEquals(List.of("c"), storage.list("files"));
    assertArrayEquals(new byte[] {1, 2}, storage.read("files/c").orElseThrow());
    assertEquals(List.of("files"), storage.list(""));
  }

  @Test
  public void neitherDotsNorALinkLeadOutside() throws IOException {
    Path outside = temporary.newFolder("outside").toPath();
    Path root = temporary.newFolder("game").toPath();
    Files.writeString(outside.resolve("secret"), "kept");
    Files.createSymbolicLink(root.resolve("files"), outside);
    Storage storage = new FolderStorage(root);
    for (String path : List.of("files/secret", "../outside/secret", outside + "/secret")) {
      assertThrows(IOException.class, () -> storage.read(path));
      assertThrows(IOException.class, () -> storage.write(path, new byte[1]));
      assertThrows(IOException.class, () -> storage.append(path, new byte[1]));
      assertThrows(IOException.class, () -> storage.delete(path));
    }
    assertEquals("kept", Files.readString(outside.resolve("secret")));
  }

  @Test
  public void aTitleCannotChooseTheFolder() {
    Settings settings = GameFactory.eINSTANCE.createSettings();
    settings.setTitle("../../Café: $HOME");
    settings.setGuid("a");
    assertEquals("Caf-HOME-00000061", new UserFolders(settings).name());
  }

  /** A reader sees what a kill at that instant would leave on disk. */
  @Test
  public void aFileIsWholeAtEveryInstantOfItsReplacement() throws Exception {
    Storage storage = new FolderStorage(temporary.getRoot().toPath());
    storage.write("saves/slot", filled(0));
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              try {
                for (int round = 1; round <= 10; round++) {
                  storage.write("saves/slot", filled(round));
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    do {
      byte[] seen = storage.read("saves/slot").orElseThrow();
      assertTrue(Arrays.equals(filled(seen[0]), seen));
    } while (!writer.isDone());
    writer.get();
    assertEquals(10, storage.read("saves/slot").orElseThrow()[0]);
  }

  private static byte[] filled(int value) {
    byte[] content = new byte[SAVE_SIZE];
    Arrays.fill(content, (byte) value);
    return content;
  }
}
