package org.questwright.cli;

import java.nio.file.Path;
import org.questwright.model.diagnostic.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The command {@code check}, which validates a project, compiles its scripts and reads its other
 * files.
 */
@Command(
    name = "check",
    description = "Validates a project, compiles its scripts and reads its other files.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The project's folder.")
  Path folder = Path.of("");

  @Override
  public Integer call() throws InputException {
    CheckedProject checked = CheckedProject.readWithContents(folder);
    checked.diagnostics().forEach(err()::println);
    int errors = checked.errors().size();
    out()
        .println(
            folder
                + ": "
                + count(errors, "error")
                + ", "
                + count(checked.diagnostics().size() - errors, "warning")
                + ".");
    return errors == 0 ? Main.FINE : Main.BAD_INPUT;
  }
}
