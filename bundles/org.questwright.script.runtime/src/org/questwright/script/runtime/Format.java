package org.questwright.script.runtime;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Fills in a text's placeholders as AGS does. That is C's {@code printf}, except that a placeholder
 * which is unknown or has no argument stays as it is.
 */
public final class Format {
  private static final String CONVERSIONS = "diouxXcspeEfFgG";

  /** A wider placeholder is cut down to this. AGS cuts the whole text far sooner. */
  private static final int MAX_WIDTH = 100_000;

  private final String format;
  private final StringBuilder out;
  private int at;
  private boolean left;
  private boolean zeros;
  private boolean alternate;
  private String plus = "";
  private int width;
  private int precision;

  private Format(String format) {
    this.format = format;
    this.out = new StringBuilder(format.length() + 32);
  }

  /**
   * Formats the arguments that a script passed.
   *
   * @param args an {@code Integer} for each whole number, a {@code Float}, a text, or a pointer
   */
  public static String apply(String format, @Nullable Object... args) {
    return format.indexOf('%') < 0 ? format : new Format(format).fill(args);
  }

  private String fill(@Nullable Object[] args) {
    int used = 0;
    for (int start = format.indexOf('%'); start >= 0; start = format.indexOf('%', at)) {
      out.append(format, at, start);
      at = start + 1;
      if (skip('%')) {
        out.append('%');
        continue;
      }
      readOptions();
      if (at < format.length()
          && CONVERSIONS.indexOf(format.charAt(at)) >= 0
          && used < args.length) {
        convert(format.charAt(at++), args[used++]);
      } else {
        at = Math.min(at + 1, format.length());
        out.append(format, start, at);
      }
    }
    return out.append(format, at, format.length()).toString();
  }

  private void readOptions() {
    left = false;
    zeros = false;
    alternate = false;
    plus = "";
    for (; at < format.length() && "-0#+ ".indexOf(format.charAt(at)) >= 0; at++) {
      switch (format.charAt(at)) {
        case '-' -> left = true;
        case '0' -> zeros = true;
        case '#' -> alternate = true;
        case '+' -> plus = "+";
        default -> plus = plus.isEmpty() ? " " : plus;
      }
    }
    width = readNumber();
    precision = skip('.') ? readNumber() : -1;
  }

  private int readNumber() {
    int number = 0;
    while (at < format.length() && format.charAt(at) >= '0' && format.charAt(at) <= '9') {
      number = Math.min(number * 10 + format.charAt(at++) - '0', MAX_WIDTH);
    }
    return number;
  }

  private boolean skip(char expected) {
    boolean found = at < format.length() && format.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private void convert(char conversion, @Nullable Object argument) {

    int bits = Casts.bits(argument);
    switch (conversion) {
      case 'd', 'i' -> integer(bits < 0 ? "-" : plus, Long.toString(Math.abs((long) bits)));
      case 'u' -> integer("", Integer.toUnsignedString(bits));
      case 'o' -> integer("", (alternate && bits != 0 ? "0" : "") + Integer.toOctalString(bits));
      case 'x', 'p' -> integer(alternate && bits != 0 ? "0x" : "", Integer.toHexString(bits));
      case 'X' ->
          integer(
              alternate && bits != 0 ? "0X" : "",
              Integer.toHexString(bits).toUpperCase(Locale.ROOT));
      case 'c' -> {
        if (bits != 0 && Character.isValidCodePoint(bits)) {
          out.appendCodePoint(bits);
        }
      }
      case 's' -> text(argument);
      default -> {
        float value = Float.intBitsToFloat(bits);
        pad(
            bits < 0 ? "-" : plus,
            FloatDigits.of(Math.abs(value), conversion, precision, alternate),
            zeros && Float.isFinite(value));
      }
    }
  }

  private void integer(String sign, String digits) {
    if (precision < 0) {
      pad(sign, digits, zeros);
    } else {
      String shown = digits.equals("0") ? "" : digits;
      pad(sign, "0".repeat(Math.max(0, precision - shown.length())) + shown, false);
    }
  }

  private void text(@Nullable Object argument) {
    String text;
    if (argument == null) {
      text = "(null)";
    } else if (argument instanceof String || argument instanceof TextBuffer) {
      text = argument.toString();
    } else {
      text = argument.equals(0) ? "(null)" : "(undefined)";
    }
    pad(
        "",
        precision >= 0 && precision < text.length() ? text.substring(0, precision) : text,
        false);
  }

  private void pad(String sign, String body, boolean withZeros) {
    int missing = width - sign.length() - body.length();
    if (missing <= 0) {
      out.append(sign).append(body);
    } else if (left) {
      out.append(sign).append(body).append(" ".repeat(missing));
    } else if (withZeros) {
      out.append(sign).append("0".repeat(missing)).append(body);
    } else {
      out.append(" ".repeat(missing)).append(sign).append(body);
    }
  }
}
