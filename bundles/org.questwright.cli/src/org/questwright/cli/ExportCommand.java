package org.questwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.export.GameExport;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.ExtensionPoint;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command {@code export}, which packages a game for players. */
@Command(name = "export", description = "Packages a game for players.")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The project's folder.")
  Path folder = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder, or that of an earlier export.")
  Path output = Path.of("");

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "linux, windows, macos, portable, or a plug-in's. Default: ${DEFAULT-VALUE}.")
  String target = GameExport.usualTarget();

  @Option(
      names = "--jdk",
      paramLabel = "DIR",
      description =
          "An unpacked JDK for the target, to take Java from. Without one, a package for another"
              + " system needs Java 17.")
  @Nullable
  Path jdk;

  @Override
  public Integer call() throws InputException {
    PluginSet plugins = PluginLoader.load();
    if (plugins.find(ExtensionPoint.EXPORTERS, target).isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "there is no target '"
              + target
              + "'; choose from "
              + plugins.all(ExtensionPoint.EXPORTERS).stream().map(Extension::id).toList());
    }
    Path java = jdk;
    List<String> notes =
        GameExport.run(
            new GameExport.Request(
                new ProjectFolder(folder),
                target,
                output,
                java == null ? Optional.empty() : Optional.of(java)),
            plugins,
            step -> err().println(step + "..."));
    out().println("Exported " + folder + " to " + output + ".");
    notes.forEach(out()::println);
    return Main.FINE;
  }
}
