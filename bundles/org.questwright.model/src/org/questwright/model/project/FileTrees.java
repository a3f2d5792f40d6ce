package org.questwright.model.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Deletes a folder with all that is in it. */
public final class FileTrees {
  private FileTrees() {}

  /** Follows no link, and does nothing if there is no such folder. */
  public static void delete(Path tree) throws IOException {
    if (!Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> entries = Files.walk(tree)) {
      for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
        if (!Files.isSymbolicLink(entry)) {
          // Windows deletes nothing that is read-only.
          entry.toFile().setWritable(true);
        }
        Files.delete(entry);
      }
    }
  }
}
