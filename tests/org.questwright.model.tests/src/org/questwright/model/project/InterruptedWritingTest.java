package org.questwright.model.project;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;

/** A write that fails, is killed or is held up leaves the project whole, and no litter. */
public class InterruptedWritingTest {
  private static final byte[] NEW = {1};

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void whenOneFileCannotBeWrittenNoneIsChanged() throws InputException {
    ProjectFolder folder = new ProjectFolder(temporary.getRoot().toPath());
    folder.write("a.qw", "old");
    folder.write("sprites", "a file in the way of the folder");
    Map<String, byte[]> files =
        new TreeMap<>(Map.of("a.qw", NEW, "b.png", NEW, "sprites/1.png", NEW));
    assertEquals(
        "sprites/1.png",
        assertThrows(InputException.class, () -> folder.writeAll(files))
            .diagnostic()
            .location()
            .file());
    assertEquals("old", folder.readText("a.qw"));
    assertEquals(List.of("a.qw", "sprites"), folder.list(""));
  }

  @Test
  public void whatAKilledProcessLeftGoesWithTheNextWrite() throws IOException, InputException {
    Path root = temporary.getRoot().toPath();
    Files.write(
        Files.createDirectory(root.resolve(".questwright-999999999-0a.tmp")).resolve("half"), NEW);
    try (TemporaryPath running = new TemporaryPath(root)) {
      Files.write(running.path(), NEW);
      ProjectFolder folder = new ProjectFolder(root);
      folder.write("a", NEW);
      assertEquals(List.of(running.path().getFileName().toString(), "a"), folder.list(""));
    }
  }

  @Test
  public void aFolderWithOnlySuchLitterCountsAsEmpty() throws IOException, InputException {
    Path root = temporary.getRoot().toPath();
    Files.createDirectory(root.resolve(".questwright-999999999-0a.tmp"));
    NewProject.create(root, folder -> folder.write("game.qw", NEW));
    assertEquals(List.of("game.qw"), new ProjectFolder(root).list(""));
  }

  @Test
  public void aMoveThatIsRefusedForAMomentIsTriedAgain() throws IOException {
    AtomicInteger tries = new AtomicInteger();
    AtomicMove.Attempt scanned =
        () -> {
          if (tries.incrementAndGet() % 3 != 0) {
            throw new AccessDeniedException("held");
          }
        };
    AtomicMove.retry(5, scanned);
    assertEquals(3, tries.get());
    assertThrows(AccessDeniedException.class, () -> AtomicMove.retry(2, scanned));
    assertThrows(
        NoSuchFileException.class,
        () ->
            AtomicMove.retry(
                5,
                () -> {
                  tries.set(tries.get() + 100);
                  throw new NoSuchFileException("gone");
                }));
    assertEquals(105, tries.get());
  }

  @Test
  public void aProjectIsNotNamedLikeADeviceOfWindows() {
    Path root = temporary.getRoot().toPath();
    assertThrows(InputException.class, () -> NewProject.create(root.resolve("Con"), folder -> {}));
    assertEquals(
        List.of(true, true, false, false),
        Stream.of("aux.asc", "LPT1", "Console", "COM10").map(FileNames::isDevice).toList());
  }
}
