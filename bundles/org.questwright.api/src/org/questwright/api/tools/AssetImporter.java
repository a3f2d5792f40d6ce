package org.questwright.api.tools;

import java.util.List;
import org.questwright.api.BadInputException;

/**
 * Reads a file of another program. It is called off the UI thread, and all that it returns is added
 * as one edit, which can be undone.
 */
public interface AssetImporter {
  /**
   * Reads a file, which may be damaged or not of this format at all.
   *
   * @param name the file's name, without its folder and ending
   * @param ending its ending, in lower case
   */
  List<Asset> read(String name, String ending, byte[] file) throws BadInputException;
}
