package org.questwright.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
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
import org.questwright.compiler.BuildResult;
import org.questwright.compiler.IncrementalCompiler;
import org.questwright.compiler.bytecode.ClassGenerator;
import org.questwright.edit.text.KnownScripts;
import org.questwright.languages.resource.FurtherChecks;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.workspace.GameProjects;

/** Checks and compiles a game when its files change. It redoes only what they bear on. */
public final class GameBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.questwright.ui.builder";

  /** Code is kept in memory only, so none that an older version compiled is ever run. */
  private static final QualifiedName LAST_BUILD = new QualifiedName(ID, "lastBuild");

  private static final QualifiedName LAST_SCRIPTS = new QualifiedName(ID, "lastScripts");

  private final FurtherChecks further = new FurtherChecks();
  private @Nullable IncrementalCompiler compiler;

  /** Returns the build of a game's files as they are on disk now. */
  public static BuildResult current(IProject game, @Nullable IProgressMonitor monitor)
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
    if (result.get() instanceof BuildResult build) {
      return build;
    }
    throw new CoreException(
        Status.error(game.getName() + " was not built: its .project file lacks the builder " + ID));
  }

  /** Returns the saved scripts as the build has checked them, unless it could not read them. */
  static Optional<KnownScripts> scripts(IProject game) throws CoreException {
    current(game, null);
    return game.getSessionProperty(LAST_SCRIPTS) instanceof KnownScripts known
        ? Optional.of(known)
        : Optional.empty();
  }

  @Override
  @NonNullByDefault({})
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IProject game = getProject();
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(game);
    List<String> changed = delta == null ? List.of() : GameProjects.changedFiles(delta).toList();
    if (delta == null || !changed.isEmpty()) {
      IncrementalCompiler known = compiler;
      if (known == null || delta == null) {
        known =
            new IncrementalCompiler(
                GameProjects.folder(game), InstalledPlugins.get(), ClassGenerator.Purpose.PLAYING);
        compiler = known;
      }
      changed.forEach(known::changed);
      game.setSessionProperty(LAST_BUILD, null);
      game.setSessionProperty(LAST_BUILD, compile(game, known));
      BackgroundCheck.afterBuild(game);
    }
    return null;
  }

  @Override
  protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
    compiler = null;
    getProject().setSessionProperty(LAST_BUILD, null);
    ProblemMarkers.clear(getProject());
  }

  private BuildResult compile(IProject game, IncrementalCompiler compiler) throws CoreException {
    BuildResult build;
    List<Diagnostic> checked;
    boolean readable = true;
    game.setSessionProperty(LAST_SCRIPTS, null);
    try {
      IncrementalCompiler.Built built = compiler.build();
      build = built.build();
      checked = further.diagnostics(built.checked());
      if (built.checked().whole()) {
        game.setSessionProperty(
            LAST_SCRIPTS, new KnownScripts(built.checked().game(), further.flow(built.checked())));
      }
    } catch (InputException e) {
      readable = false;
      checked = List.of(e.diagnostic());
      build = new BuildResult(checked, Optional.empty());
    }
    List<Diagnostic> others = new ArrayList<>(build.diagnostics());
    others.removeAll(Set.copyOf(checked));
    if (!readable || !BackgroundCheck.marksUnsaved(game)) {
      ProblemMarkers.OF_CHECK.update(game, GameProjects.folder(game), checked, Set.of());
    }
    ProblemMarkers.OF_BUILD.update(game, GameProjects.folder(game), others, Set.of());
    return build;
  }
}
