package org.questwright.ui.build;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.compiler.Build;
import org.questwright.compiler.GameCompiler;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectReader;
import org.questwright.ui.workspace.Games;

/** Checks and compiles a game when its files change. It reads the model again only if it must. */
public final class GameBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.questwright.ui.builder";

  /** Code is kept in memory only, so none that an older version compiled is ever run. */
  private static final QualifiedName LAST_BUILD = new QualifiedName(ID, "lastBuild");

  private ProjectReader.@Nullable Result model;

  /** Returns the build of a game's files as they are on disk now. */
  public static Build current(IProject game, @Nullable IProgressMonitor monitor)
      throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, 3);
    IWorkspace workspace = game.getWorkspace();
    AtomicReference<@Nullable Object> result = new AtomicReference<>();
    // One operation, so that no automatic build replaces the result in between.
    ICoreRunnable building =
        unused -> {
          game.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
          boolean known = game.getSessionProperty(LAST_BUILD) != null;
          game.build(known ? INCREMENTAL_BUILD : FULL_BUILD, progress.split(2));
          result.set(game.getSessionProperty(LAST_BUILD));
        };
    workspace.run(building, null);
    if (result.get() instanceof Build build) {
      return build;
    }
    throw new CoreException(
        Status.error(game.getName() + " was not built: its .project file lacks the builder " + ID));
  }

  @Override
  @NonNullByDefault({})
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IProject game = getProject();
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(game);
    Change change = delta == null ? Change.EVERYTHING : Change.of(delta);
    if (change == Change.EVERYTHING) {
      model = null;
    }
    if (change != Change.NOTHING) {
      game.setSessionProperty(LAST_BUILD, null);
      Build build = compile(game);
      ProblemMarkers.replace(game, build.diagnostics());
      game.setSessionProperty(LAST_BUILD, build);
    }
    return null;
  }

  @Override
  protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
    model = null;
    getProject().setSessionProperty(LAST_BUILD, null);
    ProblemMarkers.replace(getProject(), List.of());
  }

  private Build compile(IProject game) {
    ProjectReader.Result read = model;
    if (read == null) {
      try {
        read = ProjectReader.read(Games.folder(game));
      } catch (InputException e) {
        return new Build(List.of(e.diagnostic()), Optional.empty());
      }
      model = read;
    }
    if (Diagnostic.anyError(read.diagnostics())) {
      return new Build(read.diagnostics(), Optional.empty());
    }
    Build scripts = GameCompiler.compile(read.project());
    return new Build(
        Stream.concat(read.diagnostics().stream(), scripts.diagnostics().stream()).toList(),
        scripts.code());
  }
}
