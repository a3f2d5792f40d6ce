package org.questwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.questwright.model.diagnostic.InputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns its outcome into an exit status. */
public final class Main {
  static final int FINE = 0;
  static final int BAD_INPUT = 1;
  static final int WRONG_USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    int status = run(out, err, arguments);
    ClassArchive.ensure();
    System.exit(status);
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    int status =
        RootCommand.parserFor(arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((mistake, given) -> explain(mistake, err))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (!(failure instanceof InputException refusal)) {
                    throw failure;
                  }
                  err.println(refusal.diagnostic());
                  return BAD_INPUT;
                })
            .execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  private static int explain(ParameterException mistake, PrintWriter err) {
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    err.println(command + ": " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("Try '" + command + " --help'.");
    return WRONG_USAGE;
  }
}
