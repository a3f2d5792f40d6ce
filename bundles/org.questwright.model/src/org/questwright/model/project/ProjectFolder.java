package org.questwright.model.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.questwright.media.Memory;
import org.questwright.model.diagnostic.InputException;

/** A project's folder on disk. Each write replaces a whole file or leaves it as it was. */
public final class ProjectFolder implements ProjectFiles {
  private static final long MAX_FILE_SIZE = 1L << 30;

  private final Path root;

  private final FileNames names = new FileNames();
  private final boolean exactNames;

  public ProjectFolder(Path root) {
    this(root, false);
  }

  /**
   * Opens a folder. One that starts empty can go by exact names, which spares listing it for each
   * new file.
   */
  ProjectFolder(Path root, boolean exactNames) {
    this.root = root.toAbsolutePath().normalize();
    this.exactNames = exactNames;
  }

  public Path root() {
    return root;
  }

  @Override
  public boolean exists(String path) {
    try {
      return Files.isRegularFile(resolve(path));
    } catch (InputException outside) {
      return false;
    }
  }

  @Override
  public byte[] read(String path) throws InputException {
    Path file = resolve(path);
    try {
      if (Files.size(file) > MAX_FILE_SIZE) {
        throw new InputException(path, "the file is larger than 1 GB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(path, e);
    } catch (OutOfMemoryError e) {
      throw new InputException(path, "the file " + Memory.LACKING);
    }
  }

  @Override
  public List<String> list(String folder) throws InputException {
    Path directory = resolve(folder);
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new InputException(folder, e);
    }
  }

  /** Writes a file, unless it has this content already. */
  public void write(String path, byte[] content) throws InputException {
    Path file = resolve(path);
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
        return;
      }
      Files.createDirectories(file.getParent());
      try {
        Files.write(draft, content, StandardOpenOption.CREATE_NEW);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
        names.changed(file.getParent());
      }
    } catch (IOException e) {
      throw new InputException(path, e);
    }
  }

  public void write(String path, String text) throws InputException {
    write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a copy of a file of any size, or replaces the one that is there. */
  public void copy(String path, Path original) throws InputException {
    Path file = resolve(path);
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try (InputStream in = Files.newInputStream(original)) {
      Files.createDirectories(file.getParent());
      try {
        Files.copy(in, draft);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
        names.changed(file.getParent());
      }
    } catch (IOException e) {
      throw new InputException(original.toString(), e);
    }
  }

  /** Deletes a file if there is one, and its folder if that is empty then. */
  public void delete(String path) throws InputException {
    try {
      Path file = resolve(path);
      names.changed(file.getParent());
      if (Files.deleteIfExists(file)
          && !root.equals(file.getParent())
          && list(root.relativize(file.getParent()).toString()).isEmpty()) {
        Files.delete(file.getParent());
      }
    } catch (IOException e) {
      throw new InputException(path, e);
    }
  }

  /**
   * Finds a path on disk, in any of its {@link FileNames spellings}, refusing one that leaves the
   * project, also by a symbolic link.
   */
  public Path resolve(String path) throws InputException {
    try {
      Path file = root.resolve(path).normalize();
      if (!Files.exists(file)) {
        file = root.resolve(path.replace('\\', '/')).normalize();
        file = exactNames || !file.startsWith(root) ? file : names.respell(root, file);
      }
      if (!file.startsWith(root) || !realPath(file).startsWith(realPath(root))) {
        throw new InputException(path, "the path leads out of the project's folder");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new InputException(path, "this is not a possible file name");
    } catch (IOException e) {
      throw new InputException(path, e);
    }
  }

  private static Path realPath(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : realPath(parent).resolve(path.getFileName());
  }
}
