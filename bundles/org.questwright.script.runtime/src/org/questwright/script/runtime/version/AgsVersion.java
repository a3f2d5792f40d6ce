package org.questwright.script.runtime.version;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.model.game.Settings;
import org.questwright.script.runtime.catalog.Availability;

/** A version of AGS, such as 3.2.1. */
public record AgsVersion(int major, int minor, int release, int revision) {
  /** The newest version that is known. */
  public static final AgsVersion NEWEST = new AgsVersion(3, 6, 3, 0);

  /** A version before all others. */
  public static final AgsVersion OLDEST = new AgsVersion(0, 0, 0, 0);

  private static final int RANK_BITS = 15;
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
    if (major != 3 || release != 0 || revision != 0) {
      return this;
    }
    return new AgsVersion(major, minor, 0, minor == 5 ? 7 : minor == 6 ? 26 : 0);
  }

  /** Returns the later of this version and another. */
  public AgsVersion max(AgsVersion other) {
    return isAtLeast(other) ? this : other;
  }

  /** Returns the earlier of this version and another. */
  public AgsVersion min(AgsVersion other) {
    return isAtLeast(other) ? other : this;
  }

  /** Tells whether a script's {@code #ifver} with another version holds in this one. */
  public boolean passesIfver(AgsVersion wanted) {
    return isAtLeast(wanted);
  }

  /** Tells whether this version has a part of the API, under some settings. */
  public boolean has(Availability available) {
    return finished().hasAdded(available) && !finished().hasDropped(available);
  }

  /** Tells whether a part of the API has come by this API level. */
  public boolean hasAdded(Availability available) {
    return available.since().equals("0") || isAtLeast(of(available.since()));
  }

  /** Tells whether a part of the API is outdated at this compatibility level. */
  public boolean hasDropped(Availability available) {
    return !available.until().isEmpty() && isAtLeast(of(available.until()));
  }

  boolean isAtLeast(AgsVersion other) {
    return rank() >= other.rank();
  }

  /** Returns a number that orders versions. A part above 32767 counts as that. */
  long rank() {
    long rank = 0;
    for (int part : new int[] {major, minor, release, revision}) {
      rank = rank << RANK_BITS | Math.min(part, (1 << RANK_BITS) - 1);
    }
    return rank;
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + release + (revision > 0 ? "." + revision : "");
  }

  /** Returns the version whose functions a game's scripts see. */
  public static AgsVersion apiLevelOf(Settings settings) {
    return parse(settings.getApiLevel()).orElseGet(() -> versionOf(settings));
  }

  /** Returns the version that a game was made with, or the newest if that cannot be read. */
  static AgsVersion versionOf(Settings settings) {
    return parse(settings.getAgsVersion()).orElse(NEWEST);
  }
}
