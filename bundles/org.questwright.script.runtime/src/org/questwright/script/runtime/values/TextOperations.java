package org.questwright.script.runtime.values;

import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.script.runtime.Checks;
import org.questwright.script.runtime.ScriptError;

/** Text operations with C's results, counted in whole Unicode characters. */
public final class TextOperations {
  private static final Pattern WHOLE = Pattern.compile("\\s*([+-]?\\d+)");
  private static final Pattern FRACTION =
      Pattern.compile("\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)");

  private TextOperations() {}

  public static int length(String text) {
    return text.length() < CharacterIndex.WORTH_KEEPING
        ? text.codePointCount(0, text.length())
        : CharacterIndex.of(text).length();
  }

  /** Returns where a character starts in the Java string. */
  public static int offset(String text, int index) {
    if (text.length() >= CharacterIndex.WORTH_KEEPING) {
      return CharacterIndex.of(text).offset(index);
    }
    return length(text) == text.length() ? index : text.offsetByCodePoints(0, index);
  }

  public static int characterAt(String text, int index) {
    return index < 0 || index >= length(text) ? 0 : text.codePointAt(offset(text, index));
  }

  /** Returns a character as a text. Zero, which ends a text in AGS, gives an empty one. */
  public static String of(int character) {
    return character != 0 && Character.isValidCodePoint(character)
        ? Character.toString(character)
        : "";
  }

  /** Changes case character by character, so that positions stay the same. */
  public static String lowerCase(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 127) {
        return map(text, Character::toLowerCase);
      }
    }
    // This is quicker, and differs only beyond ASCII.
    return text.toLowerCase(Locale.ROOT);
  }

  public static String upperCase(String text) {
    return map(text, Character::toUpperCase);
  }

  public static String folded(String text, boolean caseSensitive) {
    return caseSensitive ? text : lowerCase(text);
  }

  /** Returns the difference of the first characters that differ. */
  public static int compare(String left, String right) {
    int at = 0;
    while (at < left.length() && at < right.length() && left.charAt(at) == right.charAt(at)) {
      at++;
    }
    return (at < left.length() ? left.codePointAt(at) : 0)
        - (at < right.length() ? right.codePointAt(at) : 0);
  }

  public static int indexIgnoringCase(String text, String needle) {
    int at = lowerCase(text).indexOf(lowerCase(needle));
    return at < 0 ? -1 : text.codePointCount(0, at);
  }

  /** Reads the number that a text starts with, or 0. */
  public static int leadingInt(String text) {
    Matcher number = WHOLE.matcher(text);
    if (!number.lookingAt()) {
      return 0;
    }
    try {
      return (int) Long.parseLong(number.group(1));
    } catch (NumberFormatException tooLong) {
      return (int) (number.group(1).startsWith("-") ? Long.MIN_VALUE : Long.MAX_VALUE);
    }
  }

  public static float leadingFloat(String text) {
    Matcher number = FRACTION.matcher(text);
    return number.lookingAt() ? (float) Double.parseDouble(number.group(1)) : 0;
  }

  public static void requireFits(long length) {
    if (length > Checks.MAX_LENGTH) {
      throw new ScriptError("a text may have at most " + Checks.MAX_LENGTH + " characters");
    }
  }

  private static String map(String text, IntUnaryOperator change) {
    // A letter takes as many chars in one case as in the other.
    char[] units = text.toCharArray();
    for (int at = 0; at < units.length; ) {
      at += Character.toChars(change.applyAsInt(Character.codePointAt(units, at)), units, at);
    }
    return new String(units);
  }
}
