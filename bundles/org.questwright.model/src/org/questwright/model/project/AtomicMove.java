package org.questwright.model.project;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Renames files and folders in one step. On Windows a virus scanner or the search indexer often
 * holds a new file open for a moment, so a refused move is tried again there.
 */
public final class AtomicMove {
  /** One try at moving a file, which is repeated if the system refuses it. */
  interface Attempt {
    void run() throws IOException;
  }

  /** With pauses that double from 5 ms on, this waits for five seconds in all. */
  private static final int TRIES_ON_WINDOWS = 11;

  private static final long FIRST_PAUSE_MILLIS = 5;

  private AtomicMove() {}

  /** Moves something to a place on the same disk, in place of any file there. */
  public static void replace(Path from, Path to) throws IOException {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    retry(
        windows ? TRIES_ON_WINDOWS : 1, () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  static void retry(int tries, Attempt attempt) throws IOException {
    for (int tried = 1; ; tried++) {
      try {
        attempt.run();
        return;
      } catch (FileSystemException refusal) {
        // Java has no class of its own for a sharing violation.
        boolean mayPass =
            refusal instanceof AccessDeniedException
                || refusal.getClass() == FileSystemException.class;
        if (!mayPass || tried >= tries) {
          throw refusal;
        }
      }
      try {
        Thread.sleep(FIRST_PAUSE_MILLIS << tried - 1);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the move was interrupted");
      }
    }
  }
}
