package org.questwright.lang.ide.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.script.source.Source;
import org.questwright.script.symbol.Symbol;

/** Finds the description of a name: the engine's own, or the comment at its declaration. */
final class Documentation {
  private static final Pattern TRAILING = Pattern.compile("[^\"]*?//+\\s*(.*)");
  private static final Pattern MARKS = Pattern.compile("^(/[/*]+|\\*+/?)\\s*|\\s*\\*+/$");
  private static final int MOST_LINES = 20;

  private Documentation() {}

  static String of(Symbol symbol) {
    return symbol
        .site()
        .declaration()
        .map(place -> comment(place.source(), place.line()))
        .orElse(symbol.site().help());
  }

  /** Returns the comment directly above a line, or else the one at its end. */
  static String comment(Source source, int line) {
    Deque<String> above = new ArrayDeque<>();
    boolean inBlock = false;
    for (int number = line - 1; number >= Math.max(1, line - MOST_LINES); number--) {
      String text = source.line(number).text().strip();
      inBlock |= text.endsWith("*/") && (text.startsWith("/*") || !text.contains("/*"));
      if (!inBlock && !text.startsWith("//")) {
        break;
      }
      inBlock &= !text.contains("/*");
      above.push(MARKS.matcher(text).replaceAll(""));
    }
    // Rows of stars or dashes say nothing.
    above.removeIf(text -> text.chars().noneMatch(Character::isLetterOrDigit));
    Matcher trailing = TRAILING.matcher(source.line(line).text());
    return above.isEmpty() && trailing.matches() ? trailing.group(1) : String.join("\n", above);
  }
}
