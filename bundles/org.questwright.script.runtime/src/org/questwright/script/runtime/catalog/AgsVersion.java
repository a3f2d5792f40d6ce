package org.questwright.script.runtime.catalog;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.model.game.Settings;

/** A version of AGS, such as 3.2.1. */
public record AgsVersion(int major, int minor, int release, int revision) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,6}))?(?:\\.(\\d{1,6}))?(?:\\.(\\d{1,6}))?(?: .*)?");

  /** Reads up to four numbers with dots between them. A remark such as SP1 may follow. */
  public static Optional<AgsVersion> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    int[] parts = new int[4];
    for (int i = 0; i < parts.length; i++) {
      String part = form.group(i + 1);
      parts[i] = part == null ? 0 : Integer.parseInt(part);
    }
    return Optional.of(new AgsVersion(parts[0], parts[1], parts[2], parts[3]));
  }

  /** Reads a version that is known to be well formed. */
  public static AgsVersion of(String text) {
    return parse(text).orElseThrow(() -> new IllegalArgumentException("not a version: " + text));
  }

  /** Returns the API level of the finished release, where a number alone would mean its alpha. */
  public AgsVersion finished() {
    return switch (toString()) {
      case "3.5.0" -> of("3.5.0.7");
      case "3.6.0" -> of("3.6.0.26");
      default -> this;
    };
  }

  public boolean isAtLeast(AgsVersion other) {
    return Arrays.compare(parts(), other.parts()) >= 0;
  }

  /** Tells whether this version has a part of the API, under some settings. */
  public boolean has(Availability available) {
    return (available.since().equals("0") || finished().isAtLeast(of(available.since())))
        && (available.until().isEmpty() || !finished().isAtLeast(of(available.until())));
  }

  private int[] parts() {
    return new int[] {major, minor, release, revision};
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + release + (revision > 0 ? "." + revision : "");
  }

  /** Returns the version whose functions a game's scripts see. */
  public static AgsVersion apiLevelOf(Settings settings) {
    return parse(settings.getApiLevel()).orElseGet(() -> of(settings.getAgsVersion()));
  }
}
