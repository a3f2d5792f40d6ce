package org.questwright.generate;

import java.util.Locale;

/** Spells values as Java source. */
public final class JavaText {
  private JavaText() {}

  /** Returns a string literal, in ASCII, whose value is the text, whatever the text holds. */
  public static String literal(CharSequence text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter == '"' || letter == '\\') {
        literal.append('\\').append(letter);
      } else if (letter < ' ') {
        // A Unicode escape of a line break would end the line.
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) letter));
      } else if (letter > '~') {
        literal.append(String.format(Locale.ROOT, "\\u%04x", (int) letter));
      } else {
        literal.append(letter);
      }
    }
    return literal.append('"').toString();
  }
}
