package org.questwright.ui.debug;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.RuntimeProcess;
import org.osgi.framework.FrameworkUtil;
import org.questwright.engine.script.GameCode;
import org.questwright.model.diagnostic.InputException;
import org.questwright.player.Main;
import org.questwright.ui.workspace.Games;

/**
 * Starts the player in a Java process of its own, so that no game can hang or end the workbench.
 */
final class PlayerProcess extends RuntimeProcess {
  /** The attribute of a process that holds the name of its game's project. */
  static final String GAME = LaunchSettings.TYPE + ".running";

  private PlayerProcess(ILaunch launch, Process process, IProject game) {
    super(
        launch,
        process,
        "log",
        Map.of(GAME, game.getName(), IProcess.ATTR_PROCESS_TYPE, LaunchSettings.TYPE));
  }

  static void start(ILaunch launch, IProject game, GameCode code, List<String> options)
      throws CoreException {
    Path folder = Games.folder(game).root();
    Path codeFile =
        game.getWorkingLocation("org.questwright.ui.debug").toPath().resolve("game.code");
    try {
      code.write(codeFile);
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.add("-Dfile.encoding=UTF-8");
      command.addAll(List.of("-cp", FlatClassPath.of(FrameworkUtil.getBundle(Main.class))));
      command.addAll(List.of(Main.class.getName(), folder.toString(), codeFile.toString()));
      command.add("--exit-with-parent");
      command.addAll(options);
      // The process adds itself to the launch.
      new PlayerProcess(launch, new ProcessBuilder(command).start(), game);
    } catch (IOException | InputException e) {
      throw new CoreException(Status.error("The player cannot be started: " + e.getMessage(), e));
    }
  }

  /** The platform's way closes the pipes under the Console's readers, which then log an error. */
  @Override
  public void terminate() {
    Process process = getSystemProcess();
    if (process != null) {
      process.toHandle().destroyForcibly();
      process.onExit().join();
    }
  }

  /** Returns the game that a process plays, if it is a player and the game is still open. */
  static Optional<IProject> gameOf(IProcess process) {
    return Optional.ofNullable(process.getAttribute(GAME)).flatMap(Games::named);
  }
}
