package org.questwright.generate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

  /** Returns a call of a constructor, whose arguments are expressions. */
  public static String construction(String type, String... arguments) {
    return "new " + type + "(" + String.join(", ", arguments) + ")";
  }

  /** Returns the expression of a {@code List} of some expressions. */
  public static String list(List<String> elements) {
    return "List.of(" + String.join(", ", elements) + ")";
  }

  /** Returns the expression of an {@code Optional}, which may hold an expression. */
  public static String optional(Optional<String> content) {
    return content.map(value -> "Optional.of(" + value + ")").orElse("Optional.empty()");
  }
}
