package org.questwright.launcher;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.project.ProjectFolder;
import org.questwright.player.Preferences;
import org.questwright.player.Setting;

/**
 * Reads and writes what a player has set while playing. The language and the window are lines of
 * the player's {@code settings.ini}, and the game's own values have a file beside its saves. A file
 * that cannot be used gets a warning, and the game goes on.
 */
record SettingsFiles(Path settings, Path gameFolder, Consumer<Diagnostic> faults) {
  static final String MENUS = "menus.ini";

  /** Changes one line, and leaves the rest of the file as it is. */
  void write(Setting setting, String value) {
    ProjectFolder folder = new ProjectFolder(settings.resolveSibling(""));
    String name = settings.getFileName().toString();
    try {
      folder.write(
          name,
          Preferences.withValue(folder.exists(name) ? folder.readText(name) : "", setting, value));
    } catch (InputException e) {
      warn(settings, e);
    }
  }

  Map<String, Integer> readMenus() {
    ProjectFolder folder = new ProjectFolder(gameFolder);
    Map<String, Integer> values = new HashMap<>();
    try {
      List<String> lines =
          folder.exists(MENUS) ? folder.readText(MENUS).lines().toList() : List.of();
      for (int index = 0; index < lines.size(); index++) {
        String[] sides = lines.get(index).strip().split("\\s*=\\s*", 2);
        if (sides.length == 2 && sides[1].matches("-?[0-9]{1,9}")) {
          values.put(sides[0], Integer.valueOf(sides[1]));
        } else if (!lines.get(index).isBlank()) {
          Location line = new Location(gameFolder.resolve(MENUS).toString(), index + 1, 0, 0);
          faults.accept(Diagnostic.warning(line, "a line must be: key = number"));
        }
      }
    } catch (InputException e) {
      warn(gameFolder.resolve(MENUS), e);
    }
    return values;
  }

  void writeMenus(Map<String, Integer> values) {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(values).forEach((key, value) -> text.append(key + " = " + value + "\n"));
    try {
      new ProjectFolder(gameFolder).write(MENUS, text.toString());
    } catch (InputException e) {
      warn(gameFolder.resolve(MENUS), e);
    }
  }

  private void warn(Path file, InputException cause) {
    faults.accept(Diagnostic.warning(Location.of(file.toString()), cause.diagnostic().message()));
  }
}
