package org.questwright.script.parse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.questwright.script.syntax.ScriptFile;

/**
 * The syntax trees of one file's definitions, kept from one parse to the next, so that only those
 * that were edited are parsed again.
 */
public final class ParseCache {
  private Map<String, ScriptFile> earlier = new HashMap<>();
  private Map<String, ScriptFile> current = new HashMap<>();
  private int parses;

  void beginFile() {
    earlier = current;
    current = new HashMap<>();
    parses++;
  }

  /** Hands a tree out only once, since its nodes tell two equal definitions apart. */
  Optional<ScriptFile> take(String text) {
    return Optional.ofNullable(earlier.remove(text));
  }

  /**
   * Trees are large, and most files are parsed just once, so those of a first parse are dropped.
   */
  void keep(String text, ScriptFile tree) {
    if (parses > 1) {
      current.put(text, tree);
    }
  }
}
