package org.questwright.ags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.questwright.ags.convert.GameImport;
import org.questwright.ags.source.AgsFolder;
import org.questwright.ags.source.GameDocument;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.NewProject;
import org.questwright.model.project.Project;

/** Makes a Questwright project from an AGS project, which it only reads. */
public final class AgsImport {
  private AgsImport() {}

  /**
   * Converts a project, and returns a warning for each thing that could not be carried over, and an
   * error for each file that is missing or damaged and has a stand-in.
   *
   * @param source the AGS project's folder, or its Game.agf
   * @param created a folder that is absent or empty
   * @throws InputException if Game.agf is missing or damaged, or the project cannot be written;
   *     nothing is then made
   */
  public static List<Diagnostic> run(Path source, Path created) throws InputException {
    return run(source, created, project -> List.of());
  }

  /**
   * Converts an AGS project, and also finds what scripts use of native plug-ins whose files are
   * missing.
   *
   * @param check finds the faults of a project's scripts
   */
  public static List<Diagnostic> run(
      Path source, Path created, Function<Project, List<Diagnostic>> check) throws InputException {
    AgsFolder folder = AgsFolder.open(source);
    if (folder.contains(created)) {
      throw new InputException(
          created.toString(), "the new project must be outside the AGS project's folder");
    }
    List<Diagnostic> report = new ArrayList<>();
    GameDocument document = GameDocument.read(folder, report::add);
    NewProject.create(created, target -> GameImport.run(folder, document, target, report, check));
    return report;
  }
}
