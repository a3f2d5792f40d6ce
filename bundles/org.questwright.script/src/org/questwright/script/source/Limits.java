package org.questwright.script.source;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The limits on the size and nesting of scripts. Each is far above what real games need. */
public final class Limits {
  /** The characters of one file. */
  public static final int FILE_LENGTH = 4_000_000;

  /** The words and symbols of one file, counting each use of a macro and what it stands for. */
  public static final int FILE_TOKENS = 2_000_000;

  /** The words and symbols of one statement. */
  public static final int STATEMENT_TOKENS = 4_000;

  /** The characters of a name. */
  public static final int NAME_LENGTH = 200;

  /** How deep brackets, statements and macros may nest. */
  public static final int NESTING = 256;

  /** The parameters of a function, and the arguments of a call. */
  public static final int PARAMETERS = 200;

  /** The errors that are reported for one file. */
  public static final int ERRORS = 500;

  private static final long STACK_BYTES = 256L << 20;

  private Limits() {}

  /** Runs work that recurses over scripts, on a stack that suffices within these limits. */
  public static <T> T withDeepStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "Script compiler", STACK_BYTES).start())
          .join();
    } catch (java.util.concurrent.CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
