package org.questwright.cli;

import java.io.PrintStream;
import org.questwright.lang.ide.lsp.Server;
import picocli.CommandLine.Command;

/** The command {@code lsp}. */
@Command(
    name = "lsp",
    description =
        "Serves any editor with the script and dialog languages, by the Language Server Protocol on"
            + " standard input and output.")
final class LspCommand extends Subcommand {
  @Override
  public Integer call() {
    PrintStream protocol = System.out;
    // Whatever a library prints would break the protocol.
    System.setOut(System.err);
    return Server.serve(System.in, protocol) ? Main.FINE : Main.BAD_INPUT;
  }
}
