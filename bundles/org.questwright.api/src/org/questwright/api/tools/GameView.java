package org.questwright.api.tools;

import java.util.ArrayList;
import java.util.List;
import org.questwright.api.BadInputException;

/**
 * A read-only view of a game's project. Plug-ins do not implement this, so it may get more methods.
 */
public interface GameView {
  /** Returns the thing of the type {@code Game}, which holds all others. */
  ThingView root();

  /**
   * Returns the sorted names in a folder of the project. Paths have forward slashes, and the top is
   * "".
   */
  List<String> list(String folder) throws BadInputException;

  byte[] read(String path) throws BadInputException;

  /** Returns every thing of a type, such as "Hotspot". */
  default List<ThingView> all(String type) {
    List<ThingView> found = new ArrayList<>(List.of(root()));
    for (int next = 0; next < found.size(); next++) {
      found.addAll(found.get(next).parts());
    }
    return found.stream().filter(thing -> thing.type().equals(type)).toList();
  }
}
