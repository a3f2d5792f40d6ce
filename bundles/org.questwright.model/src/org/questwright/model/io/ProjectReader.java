package org.questwright.model.io;

import java.nio.file.Files;
import java.util.List;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.store.StoredModel;
import org.questwright.model.validation.Validator;

/** Opens a project and checks its model. Its scripts are the compiler's to check. */
public final class ProjectReader {
  /**
   * A project, which is fit to run only if no diagnostic is an error.
   *
   * @param whole whether all of its model could be read
   */
  public record Result(Project project, List<Diagnostic> diagnostics, boolean whole) {}

  private ProjectReader() {}

  /**
   * Reads a project, leaving out and reporting the parts that are broken.
   *
   * @throws InputException if there is no project, or it is of a newer format than we know
   */
  public static Result read(ProjectFiles files, PluginSet plugins) throws InputException {
    requireProject(files);
    StoredModel stored = StoredModel.read(files);
    Project project = new Project(stored.game(), files, plugins);
    boolean whole = stored.faults().isEmpty();
    return new Result(project, whole ? Validator.check(project) : stored.faults(), whole);
  }

  /** Fails, saying what they are instead, unless the files are a project. */
  public static void requireProject(ProjectFiles files) throws InputException {
    if (!files.exists(ProjectLayout.GAME_FILE)) {
      throw noProject(files);
    }
  }

  private static InputException noProject(ProjectFiles files) throws InputException {
    if (!(files instanceof ProjectFolder folder)) {
      return new InputException(ProjectLayout.GAME_FILE, "the file is missing");
    }
    String reason = "this is not a Questwright project, as it has no " + ProjectLayout.GAME_FILE;
    if (!Files.isDirectory(folder.root())) {
      reason =
          Files.exists(folder.root()) ? "name the project's folder" : "there is no such folder";
    } else if (folder.list("").stream().anyMatch("Game.agf"::equalsIgnoreCase)) {
      reason = "this is an AGS project; import it first";
    }
    return new InputException(folder.root().toString(), reason);
  }
}
