package org.questwright.cli;

import java.io.PrintStream;
import org.questwright.lang.ide.lsp.LspServer;
import org.questwright.plugins.PluginLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code lsp}, which runs the language server on standard input and output. */
@Command(
    name = "lsp",
    description =
        "Serves any editor with the script and dialog languages, by the Language Server Protocol on"
            + " standard input and output.")
final class LspCommand extends Subcommand {
  @Option(names = "--stdio", description = "Changes nothing. Many editors pass it.")
  boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "ID",
      description = "Changes nothing. Some editors pass it.")
  long client;

  @Override
  public Integer call() {
    PrintStream protocol = System.out;
    // Whatever a library prints would break the protocol.
    System.setOut(System.err);
    return LspServer.serve(System.in, protocol, PluginLoader.load()) ? Main.FINE : Main.BAD_INPUT;
  }
}
