package org.questwright.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The base of the subcommands, with the streams that they may write to. Picocli fills the fields of
 * each.
 */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  /** Returns the stream for results. */
  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Returns the stream for progress and diagnostics. */
  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Returns a number with its noun, as in "1 error" and "2 errors". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
