package org.questwright.script.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.questwright.model.diagnostic.Location;

/** The text of one script, which can tell the author's line and column of any offset. */
public final class Source {
  private final String file;
  private final String text;
  private final int[] lineStarts;
  private final BitSet rewrittenLines;

  public Source(String file, String text) {
    this(file, text, new BitSet());
  }

  /**
   * Makes a script that was translated line by line from another language.
   *
   * @param rewrittenLines the lines, from 1, whose columns are not the author's
   */
  public Source(String file, String text, BitSet rewrittenLines) {
    this.file = file;
    this.text = text;
    this.rewrittenLines = rewrittenLines;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = 0; at < text.length(); at++) {
      char each = text.charAt(at);
      if (each == '\n' || each == '\r' && !text.startsWith("\n", at + 1)) {
        starts.add(at + 1);
      }
    }
    this.lineStarts = starts.build().toArray();
  }

  public String file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** Returns the line, from 1, that holds an offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  Location locate(int start, int end) {
    int line = lineOf(start);
    return rewrittenLines.get(line)
        ? new Location(file, line, 1, 0)
        : new Location(file, line, start - lineStarts[line - 1] + 1, end - start);
  }
}
