package org.questwright.debug;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.project.ProjectFolder;
import org.questwright.player.PlayOptions;
import org.questwright.playtest.live.LiveOptions;
import picocli.CommandLine;

/**
 * The arguments of the debug adapter's launch request, which say what to play and how.
 *
 * @param code compiled scripts to start with at once, if the game is not debugged
 */
record LaunchArguments(
    ProjectFolder folder,
    boolean debugging,
    Optional<Path> code,
    Optional<Path> saves,
    PlayOptions options,
    LiveOptions live) {
  /** The arguments that are flags of the player. */
  private static final List<String> FLAGS =
      List.of(
          "room",
          "at",
          "seed",
          "renderer",
          "translation",
          "headless",
          "ticks",
          "screenshot",
          "saves",
          "record",
          "play",
          "until");

  /** Reads the arguments, and refuses those that make no sense. */
  static LaunchArguments of(Map<String, Object> arguments) {
    if (!(arguments.get("project") instanceof String project)) {
      throw ErrorResponses.of("a launch needs the argument \"project\", with the game's folder");
    }
    String[] flags =
        FLAGS.stream()
            .filter(flag -> !text(arguments.get(flag)).isEmpty())
            .map(flag -> "--" + flag + "=" + text(arguments.get(flag)))
            .toArray(String[]::new);
    try {
      PlayOptions options = new PlayOptions();
      LiveOptions live = new LiveOptions();
      new CommandLine(options).addMixin("live", live).setExpandAtFiles(false).parseArgs(flags);
      boolean debugging = !Boolean.TRUE.equals(arguments.get("noDebug"));
      return new LaunchArguments(
          new ProjectFolder(Path.of(project)),
          debugging,
          path(arguments.get("code")).filter(code -> !debugging),
          path(arguments.get("saves")),
          options,
          live);
    } catch (CommandLine.ParameterException | InvalidPathException e) {
      throw ErrorResponses.of(String.valueOf(e.getMessage()));
    }
  }

  private static Optional<Path> path(@Nullable Object value) {
    return Optional.of(text(value))
        .filter(text -> !text.isEmpty())
        .map(text -> Path.of(text).toAbsolutePath().normalize());
  }

  /** JSON has no whole numbers of its own. */
  private static String text(@Nullable Object value) {
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }
}
