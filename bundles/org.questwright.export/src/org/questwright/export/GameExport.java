package org.questwright.export;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.questwright.compiler.BuildResult;
import org.questwright.compiler.GameCompiler;
import org.questwright.edit.check.ContentCheck;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.ProjectFolder;

/** Exports a game for players. If that fails, the output folder is left as it was. */
public final class GameExport {
  /**
   * The options of one export.
   *
   * @param target the id of an exporter
   * @param jdk the JDK that the package's Java is taken from, if not this process's own
   */
  public record Request(ProjectFolder project, String target, Path folder, Optional<Path> jdk) {}

  private GameExport() {}

  /** Returns the target for the system that this runs on. */
  public static String usualTarget() {
    return Platform.host().id();
  }

  /**
   * Checks the game, and writes its package.
   *
   * @param steps hears what is being done
   * @return what the author should know about the package
   * @throws InputException if the game has errors, or the folder holds other files
   */
  public static List<String> run(Request request, PluginSet plugins, Consumer<String> steps)
      throws InputException {
    ExportJob.exporter(request.target(), plugins);
    OutputFolder output = new OutputFolder(request.folder());
    steps.accept("Checking the game");
    ProjectReader.Result read = ProjectReader.read(request.project(), plugins);
    refuseErrors(read.diagnostics());
    BuildResult build = GameCompiler.compile(read.project());
    refuseErrors(build.diagnostics());
    List<Diagnostic> contents = ContentCheck.run(request.project());
    refuseErrors(contents);
    Set<String> notes = new LinkedHashSet<>();
    Stream.concat(read.diagnostics().stream(), contents.stream())
        .forEach(warning -> notes.add(warning.toString()));
    output.replace(
        draft ->
            new ExportJob(
                    request.target(),
                    draft,
                    read.project(),
                    build.code().orElseThrow(),
                    request.jdk(),
                    steps,
                    notes)
                .run());
    return List.copyOf(notes);
  }

  private static void refuseErrors(List<Diagnostic> diagnostics) throws InputException {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(
          errors.get(0).location(),
          errors.get(0).message()
              + "\nThe game has "
              + (errors.size() == 1 ? "an error" : errors.size() + " errors")
              + ", so nothing was exported.");
    }
  }
}
