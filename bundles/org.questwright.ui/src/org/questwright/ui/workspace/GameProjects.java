package org.questwright.ui.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectLayout;
import org.questwright.model.store.StoredModel;

/**
 * Adds games' folders to the workspace as projects, without moving them, and finds those projects.
 */
public final class GameProjects {
  public static final String NATURE = "org.questwright.ui.game";

  private GameProjects() {}

  /** Returns the folder in which new games go unless the author chooses another. */
  public static Path home() {
    return root().getLocation().toPath();
  }

  public static boolean isGame(Path folder) {
    return Files.isRegularFile(folder.resolve(ProjectLayout.GAME_FILE));
  }

  public static boolean isGame(IProject project) {
    try {
      return project.isOpen() && project.hasNature(NATURE);
    } catch (CoreException closedMeanwhile) {
      return false;
    }
  }

  public static List<IProject> all() {
    return Stream.of(root().getProjects()).filter(GameProjects::isGame).toList();
  }

  public static Optional<IProject> named(String name) {
    return all().stream().filter(game -> game.getName().equals(name)).findFirst();
  }

  public static ProjectFolder folder(IProject game) {
    return new ProjectFolder(game.getLocation().toPath());
  }

  /** Returns the project for a game's folder, and makes one if the workspace has none. */
  public static IProject open(Path folder) throws InputException, CoreException {
    // Refuses a folder that holds no game, or one of a newer format, before anything is written.
    ProjectReader.requireProject(new ProjectFolder(folder));
    StoredModel.readLeniently(new ProjectFolder(folder));
    Path real = realPath(folder);
    IProject project = projectAt(real).orElseGet(() -> unusedProject(real));
    IProjectDescription description = describe(project, real);
    ICoreRunnable opening =
        monitor -> {
          if (!project.exists()) {
            project.create(description, monitor);
          }
          project.open(monitor);
          project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
          addNature(project);
        };
    project.getWorkspace().run(opening, null);
    return project;
  }

  /**
   * Returns the paths of the files that are new, gone or written, apart from those of Eclipse, git
   * and the like.
   */
  public static Stream<String> changedFiles(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile) {
      boolean changed =
          delta.getKind() != IResourceDelta.CHANGED
              || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
      return changed ? Stream.of(delta.getProjectRelativePath().toString()) : Stream.empty();
    }
    return Stream.of(delta.getAffectedChildren())
        .filter(child -> !child.getResource().getName().startsWith("."))
        .flatMap(GameProjects::changedFiles);
  }

  private static IProjectDescription describe(IProject project, Path folder) throws InputException {
    IWorkspace workspace = project.getWorkspace();
    IProjectDescription description = workspace.newProjectDescription(project.getName());
    if (!project.exists() && !folder.equals(realPath(home()).resolve(project.getName()))) {
      description.setLocation(IPath.fromPath(folder));
      IStatus allowed = workspace.validateProjectLocation(project, IPath.fromPath(folder));
      if (!allowed.isOK()) {
        throw new InputException(folder.toString(), allowed.getMessage());
      }
    }
    return description;
  }

  private static void addNature(IProject project) throws CoreException {
    if (!project.hasNature(NATURE)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(NATURE), Stream.of(description.getNatureIds()))
              .toArray(String[]::new));
      project.setDescription(description, IResource.FORCE, null);
    }
  }

  private static Optional<IProject> projectAt(Path folder) throws InputException {
    for (IProject project : root().getProjects()) {
      Path location = project.getLocation().toPath();
      if (Files.exists(location) && realPath(location).equals(folder)) {
        return Optional.of(project);
      }
    }
    return Optional.empty();
  }

  /** Names a project after its folder, with a number if a game elsewhere has that name. */
  private static IProject unusedProject(Path folder) {
    String name = String.valueOf(folder.getFileName());
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Stream.of(root().getProjects()).forEach(project -> taken.add(project.getName()));
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " (" + number + ")";
    }
    return root().getProject(free);
  }

  private static Path realPath(Path path) throws InputException {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new InputException(path.toString(), e);
    }
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /** Returns the folder that the product is installed in. */
  public static Path installation() {
    return new File(Platform.getInstallLocation().getURL().getPath()).toPath();
  }
}
