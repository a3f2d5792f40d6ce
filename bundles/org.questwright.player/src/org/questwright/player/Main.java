package org.questwright.player;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.questwright.engine.script.GameCode;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plays a project whose scripts are compiled already, as a process of its own. */
@Command(name = "player", description = "Plays a compiled game.")
public final class Main implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
  private Path folder = Path.of("");

  @Parameters(index = "1", paramLabel = "CODE_FILE", description = "Its compiled scripts.")
  private Path codeFile = Path.of("");

  @Mixin private PlayOptions options = new PlayOptions();

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).setExpandAtFiles(false).execute(arguments));
  }

  @Override
  public Integer call() {

    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    try {
      ProjectReader.Result read = ProjectReader.read(new ProjectFolder(folder));
      if (Diagnostic.anyError(read.diagnostics())) {
        read.diagnostics().forEach(err::println);
        return 1;
      }
      return Player.play(
          read.project(), GameCode.read(codeFile), options, out, err, Supervisor.NOBODY);
    } catch (InputException e) {
      err.println(e.getMessage());
      return 1;
    }
  }
}
