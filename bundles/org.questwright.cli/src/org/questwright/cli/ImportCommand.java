package org.questwright.cli;

import java.nio.file.Path;
import java.util.List;
import org.questwright.edit.exchange.ProjectImport;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code import}, which converts an AGS project. */
@Command(
    name = "import",
    description = "Converts an AGS project, and reports all that it could not carry over.")
final class ImportCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "AGS_DIR",
      description = "The folder with Game.agf. It is only read.")
  Path source = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW_DIR", description = "A new or empty folder.")
  Path created = Path.of("");

  @Override
  public Integer call() throws InputException {
    List<Diagnostic> report = ProjectImport.run(source, created);
    report.forEach(err()::println);
    int errors = (int) report.stream().filter(Diagnostic::isError).count();
    String found =
        (errors == 0 ? "" : count(errors, "error") + " and ")
            + count(report.size() - errors, "warning");
    out().println("Imported " + source + " into " + created + ", with " + found + ".");
    return errors == 0 ? Main.FINE : Main.BAD_INPUT;
  }
}
