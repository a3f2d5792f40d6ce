package org.questwright.script.check;

import java.util.regex.Pattern;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.tree.Expression;

/** Reads numbers, characters and texts. */
final class Literals {
  private static final Pattern DECIMAL = Pattern.compile("\\d+");
  private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}+");
  private static final Pattern FRACTION = Pattern.compile("\\d+\\.\\d*");
  private static final String ESCAPES = "nrabftv";
  private static final String ESCAPED = "\n\r\007\b\f\t\013";
  private static final String OLD_ESCAPES = "nr";
  private static final AgsVersion ALL_ESCAPES = AgsVersion.of("3.6.1");

  /** The longest text that a class file surely holds. */
  private static final int MAX_TEXT = 20_000;

  private Literals() {}

  static boolean isWhole(String text) {
    return text.charAt(0) == '\'' || Character.isDigit(text.charAt(0)) && text.indexOf('.') < 0;
  }

  /**
   * Returns a literal's value.
   *
   * @param negated whether a minus sign belongs to this whole number
   */
  static Expression read(FileScope file, String text, boolean negated, Span span) {
    char first = text.charAt(0);
    if (text.equals("null")) {
      return new Expression.Constant(null, Primitive.NULL, span);
    } else if (first == '"') {
      return text.length() > MAX_TEXT
          ? file.error(span, "a text may have at most %s characters; use Append", MAX_TEXT)
          : new Expression.Constant(unescape(file, inner(text)), Primitive.TEXT, span);
    } else if (first == '\'') {
      String content = unescape(file, inner(text).replace("\\[", "["));
      if (content.isEmpty()) {
        return file.error(span, "there must be a character between the ' marks");
      }
      if (content.codePointCount(0, content.length()) > 1) {
        file.problems().warning(span, "only the first character counts; a text needs \" marks");
      }
      return whole(content.codePointAt(0), negated, span);
    } else if (FRACTION.matcher(text).matches()) {
      return new Expression.Constant((float) Double.parseDouble(text), Primitive.FLOAT, span);
    }
    return number(file, text, negated, span);
  }

  /** Resolves a text's backslashes. The one in \[ stays, for the text's layout to see. */
  private static String unescape(FileScope file, String written) {
    String escapes = file.settings().version().isAtLeast(ALL_ESCAPES) ? ESCAPES : OLD_ESCAPES;
    StringBuilder text = new StringBuilder(written.length());
    for (int at = 0; at < written.length(); at++) {
      char each = written.charAt(at);
      if (each == '\\' && at + 1 < written.length() && written.charAt(at + 1) != '[') {
        each = written.charAt(++at);
        int escape = escapes.indexOf(each);
        each = escape < 0 ? each : ESCAPED.charAt(escape);
      }
      text.append(each);
    }
    return text.toString();
  }

  private static Expression number(FileScope file, String text, boolean negated, Span span) {
    boolean hex = HEX.matcher(text).matches();
    if (!hex && !DECIMAL.matcher(text).matches()) {
      return file.error(span, "'%s' is not a number, and a name cannot start with a digit", text);
    }
    long most = hex ? 0xFFFF_FFFFL : Integer.MAX_VALUE + (negated ? 1L : 0L);
    long value;
    try {
      value = hex ? Long.parseLong(text.substring(2), 16) : Long.parseLong(text);
    } catch (NumberFormatException tooLong) {
      value = Long.MAX_VALUE;
    }
    if (value > most) {
      return file.error(span, "%s is out of range; an int holds -2147483648 to 2147483647", text);
    }
    return whole((int) value, negated, span);
  }

  private static Expression whole(int value, boolean negated, Span span) {
    return new Expression.Constant(negated ? -value : value, Primitive.INT, span);
  }

  private static String inner(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }
}
