package org.questwright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** The platform's log file, which also holds what went wrong before the first test began. */
final class PlatformLog {
  private static final Path FILE = Platform.getLogFileLocation().toPath();

  private PlatformLog() {}

  static void assertNoErrors() {
    try {
      String text = Files.exists(FILE) ? new String(Files.readAllBytes(FILE), UTF_8) : "";
      List<String> errors =
          Stream.of(text.split("(?m)^!ENTRY "))
              .filter(entry -> entry.matches("(?s)\\S+ 4 .*"))
              .toList();
      assertEquals("errors in the platform's log", List.of(), errors);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Keeps one test's errors from failing the next. */
  static void clear() {
    try {
      Files.deleteIfExists(FILE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
