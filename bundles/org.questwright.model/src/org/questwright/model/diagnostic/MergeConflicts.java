package org.questwright.model.diagnostic;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the markers that Git leaves in a text file whose merge is not finished. */
public final class MergeConflicts {
  public static final String MESSAGE = "a merge conflict is still open here";

  private static final Pattern MARKER = Pattern.compile("(<{7}|>{7})( .*)?");

  private MergeConflicts() {}

  /**
   * Tells whether a line starts or ends a conflict. A row of equals signs alone may be a text's
   * own.
   */
  public static boolean isMarker(String line) {
    return MARKER.matcher(line).matches();
  }

  /** Refuses a text that has a marker. */
  public static void refuse(String file, String text) throws InputException {
    if (text.contains("<<<<<<<") || text.contains(">>>>>>>")) {
      List<String> lines = text.lines().toList();
      for (int index = 0; index < lines.size(); index++) {
        if (isMarker(lines.get(index))) {
          throw new InputException(
              new Location(file, index + 1, 1, lines.get(index).length()), MESSAGE);
        }
      }
    }
  }
}
