package org.questwright.player;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.engine.port.Storage;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.AtomicMove;
import org.questwright.model.project.ProjectFolder;

/** Keeps a game's saves and files in a folder on the player's disk. */
public final class FolderStorage implements Storage {
  private final Path root;

  public FolderStorage(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  @Override
  public List<String> list(String folder) throws IOException {
    Path directory = resolve(folder);
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Override
  public Optional<byte[]> read(String path) throws IOException {
    Path file = resolve(path);
    return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    Path file = prepared(path);
    // Outside the folders that scripts see, where one left by a killed game is in nobody's way.
    Path draft = root.resolve("draft-" + ProcessHandle.current().pid());
    try {
      try (FileChannel out =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
        out.force(true);
      }
      AtomicMove.replace(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public void append(String path, byte[] content) throws IOException {
    Files.write(prepared(path), content, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  @Override
  public void delete(String path) throws IOException {
    Files.deleteIfExists(resolve(path));
  }

  @Override
  public void move(String from, String to) throws IOException {
    AtomicMove.replace(resolve(from), prepared(to));
  }

  @Override
  public Instant writtenAt(String path) throws IOException {
    return Files.getLastModifiedTime(resolve(path)).toInstant();
  }

  private Path prepared(String path) throws IOException {
    Path file = resolve(path);
    Files.createDirectories(file.getParent());
    return file;
  }

  private Path resolve(String path) throws IOException {
    try {
      return new ProjectFolder(root).resolve(path);
    } catch (InputException outside) {
      throw new IOException(outside.diagnostic().message(), outside);
    }
  }
}
