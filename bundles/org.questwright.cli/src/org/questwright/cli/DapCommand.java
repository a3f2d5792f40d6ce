package org.questwright.cli;

import org.questwright.debug.DebugAdapter;
import picocli.CommandLine.Command;

/** The command {@code dap}, which runs the debug adapter on standard input and output. */
@Command(
    name = "dap",
    description =
        "Runs and debugs a game for an editor, by the Debug Adapter Protocol on standard input and"
            + " output.")
final class DapCommand extends Subcommand {
  @Override
  public Integer call() {
    DebugAdapter.main(new String[0]);
    return Main.FINE;
  }
}
