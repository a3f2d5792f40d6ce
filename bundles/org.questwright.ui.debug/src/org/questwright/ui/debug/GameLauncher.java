package org.questwright.ui.debug;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.questwright.compiler.BuildResult;
import org.questwright.ui.Alerts;
import org.questwright.ui.build.GameBuilder;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** Saves and builds a game, and starts the player on it unless it has errors. */
public final class GameLauncher implements ILaunchConfigurationDelegate {
  @Override
  @NonNullByDefault({})
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.of(configuration);
    Optional<String> fault = settings.fault();
    if (fault.isPresent()) {
      Alerts.error(LaunchErrorHandler.TITLE, fault.get());
    } else {
      IProject game = settings.project().orElseThrow();
      LaunchConfigurations.noteRun(game, configuration);
      if (saveEditors(game)) {
        buildAndStart(game, settings, launch, monitor);
      } else {
        OpenGames.ifRead(game).ifPresent(OpenGame::refreshFiles);
      }
    }
    if (launch.getProcesses().length == 0) {
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
  }

  private static boolean saveEditors(IProject game) {
    return PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () ->
                OpenGames.ifRead(game)
                    .map(OpenGame::writeFiles)
                    .orElseGet(() -> IDE.saveAllEditors(new IResource[] {game}, false)));
  }

  /** One at a time, so that a second Run finds the first one's game, and ends it. */
  private static synchronized void buildAndStart(
      IProject game, LaunchSettings settings, ILaunch launch, @Nullable IProgressMonitor monitor)
      throws CoreException {
    BuildResult build = GameBuilder.current(game, monitor);
    if (build.code().isEmpty()) {
      LaunchErrorHandler.show(game, build.diagnostics());
      return;
    }
    RunningGames.stop(game);
    if (launch.getLaunchMode().equals(ILaunchManager.DEBUG_MODE)) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(DebugViews::show);
    }
    AdapterConnection.start(launch, game, build.code().get(), settings);
  }
}
