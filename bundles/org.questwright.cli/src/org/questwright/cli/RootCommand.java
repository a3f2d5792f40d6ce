package org.questwright.cli;

import java.util.List;
import org.questwright.model.diagnostic.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command without a subcommand, which opens the workbench. */
@Command(
    name = "questwright",
    description = "Makes and plays adventure games. Without a command, opens the workbench.",
    synopsisSubcommandLabel = "[COMMAND]",
    footerHeading = "%n",
    footer = "Exit status: 0 fine, 1 the game or input has errors, 2 wrong usage.",
    subcommands = {
      OpenCommand.class,
      NewCommand.class,
      ImportCommand.class,
      AddCommand.class,
      CheckCommand.class,
      RunCommand.class,
      TestCommand.class,
      ExploreCommand.class,
      ExportCommand.class,
      ScriptCommand.class,
      ApiCommand.class,
      LspCommand.class,
      DapCommand.class,
    })
final class RootCommand extends Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Mixin Workbench workbench = new Workbench();

  @Override
  public Integer call() throws InputException, InterruptedException {
    return workbench.open(List.of(), err());
  }
}
