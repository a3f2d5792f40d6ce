package org.questwright.engine.port;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Keeps a game's files for one run, so that it neither reads nor harms a player's saves. */
public final class MemoryStorage implements Storage {
  /** One file in a storage that is kept in memory. */
  private record Stored(byte[] content, long writtenAt) {}

  private final Map<String, Stored> files = new TreeMap<>();
  private long writes;

  /** Makes this hold just what another does. */
  public void copyFrom(MemoryStorage other) {
    files.clear();
    files.putAll(other.files);
    writes = other.writes;
  }

  @Override
  public List<String> list(String folder) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return files.keySet().stream()
        .filter(path -> path.startsWith(prefix))
        .map(path -> path.substring(prefix.length()).split("/")[0])
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public Optional<byte[]> read(String path) {
    return Optional.ofNullable(files.get(path)).map(file -> file.content().clone());
  }

  @Override
  public void write(String path, byte[] content) {
    files.put(path, new Stored(content.clone(), ++writes));
  }

  @Override
  public void append(String path, byte[] content) {
    byte[] old = read(path).orElse(new byte[0]);
    write(path, ByteBuffer.allocate(old.length + content.length).put(old).put(content).array());
  }

  @Override
  public void delete(String path) {
    files.remove(path);
  }

  @Override
  public void move(String from, String to) throws IOException {
    files.put(to, stored(from));
    files.remove(from);
  }

  @Override
  public Instant writtenAt(String path) throws IOException {
    return TIMELESS.plusSeconds(stored(path).writtenAt());
  }

  private Stored stored(String path) throws IOException {
    return Optional.ofNullable(files.get(path)).orElseThrow(() -> new NoSuchFileException(path));
  }
}
