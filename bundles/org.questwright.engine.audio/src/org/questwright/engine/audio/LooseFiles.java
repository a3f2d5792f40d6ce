package org.questwright.engine.audio;

import java.util.Optional;
import org.questwright.engine.port.Assets;
import org.questwright.model.diagnostic.InputException;

/** Finds the files that scripts name, as Windows would: in any letter case, with either slash. */
public final class LooseFiles {
  private LooseFiles() {}

  /** Looks in the folder where such files belong, then from the top of the project. */
  public static Optional<String> find(Assets assets, String usualFolder, String name) {
    return follow(assets, usualFolder + "/" + name).or(() -> follow(assets, name));
  }

  /** Only listed names are followed, so no path leads out of the project. */
  private static Optional<String> follow(Assets assets, String path) {
    String found = "";
    for (String step : path.split("[/\\\\]+")) {
      Optional<String> entry;
      try {
        entry = assets.list(found).stream().filter(step::equalsIgnoreCase).findFirst();
      } catch (InputException unreadable) {
        return Optional.empty();
      }
      if (entry.isEmpty()) {
        return entry;
      }
      found = found.isEmpty() ? entry.get() : found + "/" + entry.get();
    }
    return Optional.of(found);
  }
}
