package org.questwright.ui.debug;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.RuntimeProcess;
import org.questwright.ui.workspace.GameProjects;

/** A running game in Eclipse's list of processes. */
final class PlayerProcess extends RuntimeProcess {
  /** The attribute of a process that holds the name of its game's project. */
  static final String GAME = LaunchSettings.TYPE + ".running";

  /** Makes the process, which adds itself to the launch. */
  PlayerProcess(ILaunch launch, AdapterProcess process, IProject game) {
    super(
        launch,
        process,
        "log",
        Map.of(GAME, game.getName(), IProcess.ATTR_PROCESS_TYPE, LaunchSettings.TYPE));
  }

  /** The platform's way closes the pipes under the Console's readers, which then log an error. */
  @Override
  public void terminate() {
    if (getSystemProcess() instanceof AdapterProcess process) {
      process.destroy();
      process.adapter().onExit().join();
    }
  }

  /** Returns the game that a process plays, if it is a player and the game is still open. */
  static Optional<IProject> gameOf(IProcess process) {
    return Optional.ofNullable(process.getAttribute(GAME)).flatMap(GameProjects::named);
  }
}
