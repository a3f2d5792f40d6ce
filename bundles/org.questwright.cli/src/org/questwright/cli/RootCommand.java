package org.questwright.cli;

import java.util.List;
import org.questwright.model.diagnostic.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The command {@code questwright} itself, which lists the subcommands and opens the workbench if
 * none is given.
 */
@Command(
    name = "questwright",
    description = "Makes and plays adventure games. Without a command, opens the workbench.",
    synopsisSubcommandLabel = "[COMMAND]",
    footerHeading = "%n",
    footer = "Exit status: 0 fine, 1 the game or input has errors, 2 wrong usage.")
final class RootCommand extends Subcommand {
  private static final List<Class<? extends Subcommand>> SUBCOMMANDS =
      List.of(
          OpenCommand.class,
          NewCommand.class,
          ImportCommand.class,
          AddCommand.class,
          ReimportCommand.class,
          RenumberCommand.class,
          UpgradeCommand.class,
          CheckCommand.class,
          RunCommand.class,
          TestCommand.class,
          ExploreCommand.class,
          WalkthroughCommand.class,
          TranslateCommand.class,
          ExportCommand.class,
          ScriptCommand.class,
          ApiCommand.class,
          ManualCommand.class,
          NewPluginCommand.class,
          LspCommand.class,
          DapCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Mixin WorkbenchLauncher workbench = new WorkbenchLauncher();

  /**
   * Returns a parser for some arguments. If they begin with a subcommand it knows only that one, as
   * describing them all takes longer than many of them run.
   */
  static CommandLine parserFor(String... arguments) {
    CommandLine parser = new CommandLine(new RootCommand());
    if (arguments.length > 0) {
      SUBCOMMANDS.stream()
          .filter(type -> type.getAnnotation(Command.class).name().equals(arguments[0]))
          .findFirst()
          .ifPresentOrElse(parser::addSubcommand, () -> SUBCOMMANDS.forEach(parser::addSubcommand));
    }
    return parser;
  }

  @Override
  public Integer call() throws InputException, InterruptedException {
    return workbench.open(List.of(), err());
  }
}
