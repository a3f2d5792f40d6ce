package org.questwright.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.questwright.engine.session.CapturedGame;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Room;
import org.questwright.model.game.Settings;
import org.questwright.model.project.ProjectFolder;

/**
 * What a game's author is told of a failure.
 *
 * @param settings the player's, as their file has them
 * @param state the game shortly before it failed
 */
record CrashReport(
    Settings game,
    String settings,
    Optional<Room> room,
    String error,
    String log,
    Optional<CapturedGame> state) {
  /** Writes the saved game, if there is one, and then the text. Returns the files. */
  List<Path> write(Path folder) throws InputException {
    ProjectFolder files = new ProjectFolder(folder);
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    String stem = "crash-" + now.getEpochSecond();
    List<Path> written = new ArrayList<>();
    String save = "none, as the game had not got that far";
    if (state.isPresent()) {
      try {
        files.write(stem + ".qwsave", state.get().toFile("Before a crash", Optional.empty()));
        written.add(folder.resolve(stem + ".qwsave"));
        save = stem + ".qwsave, from shortly before the error";
      } catch (InputException | OutOfMemoryError e) {
        save = "none: " + e.getMessage();
      }
    }
    files.write(stem + ".txt", text(now, save));
    written.add(folder.resolve(stem + ".txt"));
    return written;
  }

  private String text(Instant time, String save) {
    return String.join(
        System.lineSeparator(),
        Stream.of(
                ("Game: " + game.getTitle() + " " + game.getVersion()).strip(),
                "Questwright: " + engineVersion(),
                "System: %s %s %s, Java %s"
                    .formatted(
                        System.getProperty("os.name"),
                        System.getProperty("os.version"),
                        System.getProperty("os.arch"),
                        Runtime.version()),
                "Time: " + time,
                ("Room: "
                        + room.map(each -> each.getNumber() + " " + each.getDescription())
                            .orElse("none"))
                    .strip(),
                "Save: " + save,
                "",
                "Error:",
                error.strip(),
                "",
                "The end of the log:",
                log.isBlank() ? "(empty)" : log.strip(),
                "",
                "Settings:",
                settings.strip(),
                "")
            .flatMap(part -> part.isEmpty() ? Stream.of("") : part.lines())
            .toList());
  }

  /** Reads the manifest of this class's own jar, of the many on the class path. */
  private static String engineVersion() {
    try (JarFile jar =
        new JarFile(
            Path.of(CrashReport.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toFile())) {
      return String.valueOf(jar.getManifest().getMainAttributes().getValue("Bundle-Version"));
    } catch (IOException | URISyntaxException notPackaged) {
      return "not a release";
    }
  }
}
