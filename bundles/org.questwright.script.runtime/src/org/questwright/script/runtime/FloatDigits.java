package org.questwright.script.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes a float's digits as C does. Java's formatter rounds halves up and has another %g. */
final class FloatDigits {
  private FloatDigits() {}

  /**
   * Writes a number that is not negative.
   *
   * @param conversion e, f or g, in either case
   * @param precision -1 for the default
   */
  static String of(float value, char conversion, int precision, boolean alternate) {
    String text;
    if (Float.isFinite(value)) {
      BigDecimal exact = new BigDecimal(value);
      int places = precision < 0 ? 6 : precision;
      text =
          switch (Character.toLowerCase(conversion)) {
            case 'f' -> fixed(exact, places) + (alternate && places == 0 ? "." : "");
            case 'e' -> scientific(exact, places, true);
            default -> shortest(exact, Math.max(places, 1), alternate);
          };
    } else {
      text = Float.isNaN(value) ? "nan" : "inf";
    }
    return Character.isUpperCase(conversion) ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String fixed(BigDecimal value, int places) {
    return value.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static String scientific(BigDecimal value, int places, boolean keepZeros) {
    int exponent = exponent(value, places + 1);
    String digits = fixed(value.movePointLeft(exponent), places);
    return (keepZeros ? digits : trimmed(digits))
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String shortest(BigDecimal value, int digits, boolean keepZeros) {
    int exponent = exponent(value, digits);
    if (exponent < -4 || exponent >= digits) {
      return scientific(value, digits - 1, keepZeros);
    }
    String text = fixed(value, digits - 1 - exponent);
    return keepZeros ? text : trimmed(text);
  }

  /** Returns the power of ten of the first digit, after rounding to so many digits. */
  private static int exponent(BigDecimal value, int digits) {
    BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
  }

  private static String trimmed(String digits) {
    return new BigDecimal(digits).stripTrailingZeros().toPlainString();
  }
}
