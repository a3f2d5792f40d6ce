package org.questwright.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Keeps Java's archive of the classes that a start needs, in the user's cache. It cannot ship with
 * the game, since it holds for one place and one build of Java. The start script lists the classes
 * while there is none, and uses it afterwards.
 */
final class ClassSharing {
  private static final int PATIENCE_SECONDS = 30;

  private ClassSharing() {}

  /** Is called when the window has closed, so nobody waits for it. */
  static void prepareNextStart() {
    String stem = System.getProperty("questwright.classes", "");
    if (stem.isEmpty()) {
      return;
    }
    try {
      Path archive = Path.of(stem + ".jsa");
      if (!Files.exists(archive)) {
        dump(Path.of(stem + ".list"), archive);
      } else if (!System.getProperty("java.vm.info", "").contains("sharing")) {
        // The game has moved, or Java has changed.
        Files.delete(archive);
      }
    } catch (IOException | UncheckedIOException | InvalidPathException unusable) {
      // The next start is only slower. Windows hands Java its options in the ANSI code page, with
      // question marks for the other letters of a user's name.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void dump(Path list, Path archive) throws IOException, InterruptedException {
    if (!Files.exists(list)) {
      return;
    }
    Path draft = archive.resolveSibling(ProcessHandle.current().pid() + ".draft");
    Process dumping =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xshare:dump",
                "-XX:+UseSerialGC",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + draft,
                "-cp",
                System.getProperty("java.class.path"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (dumping.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && dumping.exitValue() == 0) {
      // Java makes it read-only, which Windows would not delete.
      draft.toFile().setWritable(true);
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    }
    dumping.destroyForcibly();
    try (Stream<Path> files = Files.list(archive.getParent())) {
      for (Path file :
          files
              .filter(
                  each -> !each.equals(archive) && each.toString().matches(".*\\.(jsa|list|draft)"))
              .toList()) {
        Files.delete(file);
      }
    }
  }
}
