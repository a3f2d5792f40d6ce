package org.questwright.model.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.questwright.model.diagnostic.InputException;

/** Makes a project's folder whole or not at all. */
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
    Path parent = directory;
    while (!Files.exists(parent)) {
      parent = requireNonNull(parent.getParent());
    }
    try {
      if (parent.equals(directory) && !isEmptyFolder(directory)) {
        throw new InputException(target.toString(), "this exists already; choose a new folder");
      }
      Path draft = Files.createDirectory(parent.resolve(".draft-" + UUID.randomUUID()));
      try {
        contents.writeTo(new ProjectFolder(draft, true));
        moveIn(draft, directory);
      } finally {
        Trees.delete(draft);
      }
    } catch (IOException e) {
      throw new InputException(target.toString(), e);
    }
  }

  private static void moveIn(Path draft, Path directory) throws IOException {
    if (!Files.exists(directory)) {
      Files.createDirectories(directory.getParent());
      Files.move(draft, directory);
      return;
    }
    // An existing folder is kept, because it may be some shell's working directory.
    try (Stream<Path> entries = Files.list(draft)) {
      for (Path entry : entries.toList()) {
        Files.move(entry, directory.resolve(entry.getFileName()));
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
