package org.questwright.model.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.questwright.media.OutOfMemoryMessage;
import org.questwright.model.diagnostic.InputException;

/** A project's folder on disk. Each write replaces a whole file or leaves it as it was. */
public final class ProjectFolder implements ProjectFiles {
  private static final long MAX_FILE_SIZE = 1L << 30;
  private static final Comparator<String> MODEL_LAST =
      Comparator.<String, Boolean>comparing(
              path -> FileNames.hasEnding(path, ProjectLayout.MODEL_EXTENSION))
          .thenComparing(Comparator.naturalOrder());

  private final Path root;

  private final FileNames names = new FileNames();
  private final boolean exactNames;
  private final Set<Path> cleanedFolders = ConcurrentHashMap.newKeySet();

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
      throw new InputException(path, "the file " + OutOfMemoryMessage.LACKING);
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
    writeAll(Map.of(path, content));
  }

  /**
   * Writes files that belong together. All are written aside before any takes its place, so a full
   * disk changes nothing. Model files come last, so they never name a file that is not there yet.
   */
  public void writeAll(Map<String, byte[]> contents) throws InputException {
    Map<String, TemporaryPath> drafts = new TreeMap<>(MODEL_LAST);
    String path = "";
    // Each write changes its folder, which resolving a new name would then have to list again.
    Map<String, Path> files = new LinkedHashMap<>();
    for (String each : contents.keySet()) {
      files.put(each, resolve(each));
    }
    try {
      for (Map.Entry<String, byte[]> entry : contents.entrySet()) {
        path = entry.getKey();
        Path file = requireNonNull(files.get(path));
        if (!Files.isRegularFile(file)
            || !Arrays.equals(Files.readAllBytes(file), entry.getValue())) {
          TemporaryPath draft = draftBeside(file);
          drafts.put(path, draft);
          Files.write(draft.path(), entry.getValue(), StandardOpenOption.CREATE_NEW);
        }
      }
      for (Map.Entry<String, TemporaryPath> draft : drafts.entrySet()) {
        path = draft.getKey();
        moveIn(draft.getValue(), requireNonNull(files.get(path)));
      }
    } catch (IOException e) {
      throw new InputException(path, e);
    } finally {
      drafts.values().forEach(TemporaryPath::close);
    }
  }

  public void write(String path, String text) throws InputException {
    write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a copy of a file of any size, or replaces the one that is there. */
  public void copy(String path, Path original) throws InputException {
    Path file = resolve(path);
    try (InputStream in = Files.newInputStream(original);
        TemporaryPath draft = draftBeside(file)) {
      Files.copy(in, draft.path());
      moveIn(draft, file);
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
        file = exactNames || !file.startsWith(root) ? file : names.actualSpelling(root, file);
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

  private TemporaryPath draftBeside(Path file) throws IOException {
    Path folder = Files.createDirectories(file.getParent());
    if (cleanedFolders.add(folder)) {
      TemporaryPath.deleteAbandoned(folder);
    }
    return new TemporaryPath(folder);
  }

  private void moveIn(TemporaryPath draft, Path file) throws IOException {
    AtomicMove.replace(draft.path(), file);
    names.changed(file.getParent());
  }

  private static Path realPath(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : realPath(parent).resolve(path.getFileName());
  }
}
