package org.questwright.api.tools;

import java.io.IOException;
import java.util.Map;
import org.questwright.api.BadInputException;

/** A project that new games start from. Each gets a title and an identity of its own. */
public interface Template {
  /**
   * Returns the files of the template with this id, by their paths in the project, with forward
   * slashes.
   */
  Map<String, byte[]> files(String id) throws BadInputException, IOException;
}
