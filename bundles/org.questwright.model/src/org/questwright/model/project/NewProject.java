package org.questwright.model.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.questwright.model.diagnostic.InputException;

/** Creates a project's folder atomically: if writing fails, nothing is left. */
public final class NewProject {
  /** Writes the files of a project. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(ProjectFolder folder) throws InputException;
  }

  private NewProject() {}

  /** Fills a draft folder beside the target, which must be absent or empty, then moves it there. */
  public static void create(Path target, Contents contents) throws InputException {
    Path directory = target.toAbsolutePath().normalize();
    FileNames.requirePortable(target);
    Path parent = directory;
    while (!Files.exists(parent)) {
      parent = requireNonNull(parent.getParent());
    }
    TemporaryPath.deleteAbandoned(parent);
    try {
      if (parent.equals(directory) && !isEmptyFolder(directory)) {
        throw new InputException(target.toString(), "this exists already; choose a new folder");
      }
      try (TemporaryPath draft = new TemporaryPath(parent)) {
        contents.writeTo(new ProjectFolder(Files.createDirectory(draft.path()), true));
        moveIn(draft.path(), directory);
      }
    } catch (IOException e) {
      throw new InputException(target.toString(), e);
    }
  }

  private static void moveIn(Path draft, Path directory) throws IOException {
    if (!Files.exists(directory)) {
      Files.createDirectories(directory.getParent());
      AtomicMove.replace(draft, directory);
      return;
    }
    // An existing folder is kept, because it may be some shell's working directory.
    try (Stream<Path> entries = Files.list(draft)) {
      // Until its game.qw arrives, the folder is no project.
      for (Path entry :
          entries
              .sorted(Comparator.comparing(each -> each.endsWith(ProjectLayout.GAME_FILE)))
              .toList()) {
        AtomicMove.replace(entry, directory.resolve(entry.getFileName()));
      }
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.allMatch(entry -> entry.endsWith(".git"));
    }
  }
}
