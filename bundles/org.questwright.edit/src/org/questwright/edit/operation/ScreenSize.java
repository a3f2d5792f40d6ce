package org.questwright.edit.operation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A game's resolution. */
public record ScreenSize(int width, int height) {
  private static final Pattern TEXT = Pattern.compile("\\s*(\\d{3,4})\\s*[x×]\\s*(\\d{3,4})\\s*");
  static final int SHORTEST_SIDE = 100;
  static final int LONGEST_SIDE = 4096;

  /** Reads a text such as {@code 640x400}, if its sides are within the limits. */
  public static Optional<ScreenSize> parse(String text) {
    Matcher sides = TEXT.matcher(text);
    return sides.matches()
        ? Optional.of(
                new ScreenSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2))))
            .filter(
                size ->
                    Math.min(size.width, size.height) >= SHORTEST_SIDE
                        && Math.max(size.width, size.height) <= LONGEST_SIDE)
        : Optional.empty();
  }

  ScreenSize times(int factor) {
    return new ScreenSize(width * factor, height * factor);
  }

  @Override
  public String toString() {
    return width + " × " + height;
  }
}
