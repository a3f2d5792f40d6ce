package org.questwright.ui.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;

/** Finds the launch configuration that the Run button uses for a game. */
final class LaunchConfigurations {
  private static final QualifiedName LAST_RUN = new QualifiedName(LaunchSettings.TYPE, "lastRun");

  private LaunchConfigurations() {}

  /** Returns the game's configuration that ran last, or else its first, or else a new one. */
  static ILaunchConfiguration of(IProject game) throws CoreException {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = launches.getLaunchConfigurationType(LaunchSettings.TYPE);
    List<ILaunchConfiguration> candidates =
        new ArrayList<>(List.of(launches.getLaunchConfigurations(type)));
    String last = game.getPersistentProperty(LAST_RUN);
    candidates.sort(Comparator.comparing(candidate -> !candidate.getName().equals(last)));
    for (ILaunchConfiguration candidate : candidates) {
      if (LaunchSettings.of(candidate).game().equals(game.getName())) {
        return candidate;
      }
    }
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(null, launches.generateLaunchConfigurationName(game.getName()));
    LaunchSettings.defaultsFor(game.getName()).writeTo(created);
    return created.doSave();
  }

  static void noteRun(IProject game, ILaunchConfiguration configuration) throws CoreException {
    game.setPersistentProperty(LAST_RUN, configuration.getName());
  }
}
