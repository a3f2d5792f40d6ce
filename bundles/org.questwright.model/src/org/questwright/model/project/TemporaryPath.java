package org.questwright.model.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A hidden temporary file or folder that is filled, and then moved to its place. Its name holds the
 * id of its process, so what a killed process has left is found and deleted later.
 */
public final class TemporaryPath implements AutoCloseable {
  private static final Pattern NAME =
      Pattern.compile("\\.questwright-(\\d{1,18})-[-0-9a-f]+\\.tmp");
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(TemporaryPath::discard)));
  }

  private final Path path;

  /** Chooses a name in a folder. Nothing is made yet. */
  public TemporaryPath(Path folder) {
    path =
        folder.resolve(
            ".questwright-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
    OPEN.add(path);
  }

  /** Deletes what processes that no longer run have left in a folder. */
  public static void deleteAbandoned(Path folder) {
    String[] names = folder.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      Matcher left = NAME.matcher(name);
      if (left.matches() && ProcessHandle.of(Long.parseLong(left.group(1))).isEmpty()) {
        discard(folder.resolve(name));
      }
    }
  }

  public Path path() {
    return path;
  }

  /** Deletes whatever has not been moved away. */
  @Override
  public void close() {
    discard(path);
    OPEN.remove(path);
  }

  /** Tells whether it is gone. What cannot be deleted now is left to a later sweep. */
  private static boolean discard(Path path) {
    try {
      FileTrees.delete(path);
      return true;
    } catch (IOException | UncheckedIOException busy) {
      return false;
    }
  }
}
