package org.questwright.model.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.questwright.model.diagnostic.InputException;

/** Project files that exist only in memory. */
public final class MemoryFiles implements ProjectFiles {
  private final Map<String, byte[]> files = new TreeMap<>();

  public MemoryFiles put(String path, byte[] content) {
    files.put(path, content);
    return this;
  }

  public MemoryFiles put(String path, String text) {
    return put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public boolean exists(String path) {
    return files.containsKey(path);
  }

  @Override
  public byte[] read(String path) throws InputException {
    byte[] content = files.get(path);
    if (content == null) {
      throw new InputException(path, new NoSuchFileException(path));
    }
    return content;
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
}
