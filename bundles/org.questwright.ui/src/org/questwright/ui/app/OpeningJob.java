package org.questwright.ui.app;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.diagnostic.InputException;
import org.questwright.templates.Templates;
import org.questwright.ui.Alerts;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.tree.GameTreeView;
import org.questwright.ui.workspace.GameProjects;

/** Opens the game that the command line names, or the sample in a new workspace. */
final class OpeningJob extends Job {
  static final String SAMPLE = "sample";

  private static final QualifiedName USED = new QualifiedName("org.questwright.ui", "used");

  private final Optional<Path> requested;

  OpeningJob(Optional<Path> requested) {
    super("Opening games");
    this.requested = requested;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    try {
      root.refreshLocal(IResource.DEPTH_INFINITE, null);
      if (requested.isPresent()) {
        GameTreeView.present(GameProjects.open(requested.get()));
      } else if (root.getProjects().length == 0 && root.getPersistentProperty(USED) == null) {
        GameTreeView.present(sample(), WelcomePage::open);
      }
      root.setPersistentProperty(USED, "true");
      // After a crash the markers are gone, and no change of a file would start a build.
      root.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    } catch (InputException | CoreException e) {
      Alerts.failure("Cannot Open the Game", e);
    }
    return Status.OK_STATUS;
  }

  /** Opens the workspace's sample game, and first makes it if it is not there. */
  static IProject sample() throws InputException, CoreException {
    Path folder = GameProjects.home().resolve(SAMPLE);
    if (!GameProjects.isGame(folder)) {
      Templates.create(InstalledPlugins.get(), SAMPLE, folder, "");
    }
    return GameProjects.open(folder);
  }
}
