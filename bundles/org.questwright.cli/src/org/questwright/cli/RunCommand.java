package org.questwright.cli;

import java.nio.file.Path;
import org.questwright.model.diagnostic.InputException;
import org.questwright.player.PlayOptions;
import org.questwright.player.Player;
import org.questwright.player.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code run}. */
@Command(name = "run", description = "Plays a project. The game's log goes to standard output.")
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The project's folder.")
  Path folder = Path.of("");

  @Mixin PlayOptions options = new PlayOptions();

  @Override
  public Integer call() throws InputException {
    CheckedProject checked = CheckedProject.read(folder);
    checked.errors().forEach(err()::println);
    return checked
        .code()
        .map(code -> Player.play(checked.project(), code, options, out(), err(), Supervisor.NOBODY))
        .orElse(Main.BAD_INPUT);
  }
}
