package org.questwright.player;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.questwright.model.game.Settings;

/** Where this system keeps what belongs to a user and one game. */
public record UserFolders(Settings game) {
  /** Returns the folder of its saves and its scripts' files. */
  public Path data() {
    return choose("Saved Games/Questwright", "XDG_DATA_HOME", ".local/share");
  }

  public Path settings() {
    String roaming = System.getenv().getOrDefault("APPDATA", "AppData/Roaming");
    return choose(roaming + "/Questwright", "XDG_CONFIG_HOME", ".config");
  }

  /** Returns the name of both. The identifier keeps two games of one name apart. */
  public String name() {
    String name = game.getSaveFolderName().isBlank() ? game.getTitle() : game.getSaveFolderName();
    return plain(name)
        + "-"
        + HexFormat.of().toHexDigits((game.getGuid().isEmpty() ? name : game.getGuid()).hashCode());
  }

  /** Returns a title in ASCII, which suits every locale, system and shell. */
  public static String plain(String title) {
    String plain = title.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    return plain.isEmpty() ? "game" : plain.substring(0, Math.min(60, plain.length()));
  }

  private Path choose(String onWindows, String variable, String elsewhere) {
    String system = System.getProperty("os.name", "");
    Path home = Path.of(System.getProperty("user.home", "."));
    if (system.startsWith("Windows")) {
      return home.resolve(onWindows).resolve(name());
    }
    // Java asks the password file, which sandboxes and launchers do not change.
    home = absolute("HOME").orElse(home);
    return (system.startsWith("Mac")
            ? home.resolve("Library/Application Support/Questwright/Games")
            : absolute(variable).orElse(home.resolve(elsewhere)).resolve("questwright/games"))
        .resolve(name());
  }

  private static Optional<Path> absolute(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .filter(value -> value.startsWith("/"))
        .map(Path::of);
  }
}
