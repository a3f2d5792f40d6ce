package org.questwright.ui.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.questwright.ui.workspace.GameProjects;

/**
 * What a launch configuration says about a run. An empty setting leaves the choice to the game.
 *
 * @param game the name of the project
 * @param place where in the room the player starts, as "x,y"
 */
record LaunchSettings(
    String game, String room, String place, String seed, String renderer, String translation) {
  static final String TYPE = "org.questwright.ui.debug.game";

  /** The attribute with further arguments of the debug adapter, for one run. */
  static final String MORE = TYPE + ".more";

  private static final String GAME = TYPE + ".project";
  private static final String ROOM = TYPE + ".room";
  private static final String PLACE = TYPE + ".place";
  private static final String SEED = TYPE + ".seed";
  private static final String RENDERER = TYPE + ".renderer";

  private static final String TRANSLATION = TYPE + ".translation";

  static LaunchSettings defaultsFor(String game) {
    return new LaunchSettings(game, "", "", "", "", "");
  }

  static LaunchSettings of(ILaunchConfiguration configuration) throws CoreException {
    return new LaunchSettings(
        configuration.getAttribute(GAME, ""),
        configuration.getAttribute(ROOM, ""),
        configuration.getAttribute(PLACE, ""),
        configuration.getAttribute(SEED, ""),
        configuration.getAttribute(RENDERER, ""),
        configuration.getAttribute(TRANSLATION, ""));
  }

  void writeTo(ILaunchConfigurationWorkingCopy configuration) {
    configuration.setAttribute(GAME, game);
    configuration.setAttribute(ROOM, room);
    configuration.setAttribute(PLACE, place);
    configuration.setAttribute(SEED, seed);
    configuration.setAttribute(RENDERER, renderer);
    configuration.setAttribute(TRANSLATION, translation);
    configuration.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, UTF_8.name());
    configuration.setMappedResources(project().stream().toArray(IResource[]::new));
  }

  Optional<IProject> project() {
    return GameProjects.named(game);
  }

  /** Returns why no game can be run with these settings. */
  Optional<String> fault() {
    if (project().isEmpty()) {
      return Optional.of(game.isEmpty() ? "Choose a game." : "The game " + game + " is not open.");
    }
    if (!room.matches("\\d{0,9}")) {
      return Optional.of("The start room must be a room's number.");
    }
    if (!seed.matches("|-?\\d{1,18}")) {
      return Optional.of("The seed must be a whole number.");
    }
    return Optional.empty();
  }

  /** Returns the settings as arguments of the debug adapter. */
  Map<String, String> arguments() {
    return Map.of(
        "room", room, "at", place, "seed", seed, "renderer", renderer, "translation", translation);
  }
}
