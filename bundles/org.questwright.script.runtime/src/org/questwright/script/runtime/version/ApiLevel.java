package org.questwright.script.runtime.version;

import java.util.Locale;
import java.util.stream.Stream;

/** The levels of AGS's script API, oldest first, under the names that end their macros. */
public enum ApiLevel {
  V321("3.2.1"),
  V330("3.3.0"),
  V334("3.3.4"),
  V335("3.3.5"),
  V340("3.4.0"),
  V341("3.4.1"),
  V350("3.5.0"),
  V3507("3.5.0.7"),
  V351("3.5.1"),
  V360("3.6.0"),
  V36026("3.6.0.26"),
  V361("3.6.1"),
  V362("3.6.2"),
  V363("3.6.3");

  private final AgsVersion version;

  ApiLevel(String version) {
    this.version = AgsVersion.of(version);
  }

  /**
   * Returns a level as GetGameOption gives it: the old ones in turn, the others by their digits.
   */
  public static int numberOf(AgsVersion level) {
    if (!V360.isWithin(level)) {
      return (int) Stream.of(values()).skip(1).filter(old -> old.isWithin(level)).count();
    }
    int revision =
        level.release() == 0 && level.revision() >= V36026.version.revision()
            ? V36026.version.revision()
            : 0;
    return level.major() * 1_000_000 + level.minor() * 10_000 + level.release() * 100 + revision;
  }

  /** Tells whether an API level, which may be stated as any version, includes this one. */
  public boolean isWithin(AgsVersion apiLevel) {
    return apiLevel.isAtLeast(version);
  }

  /**
   * Tells whether a compatibility level keeps this one, which it does until it reaches the next.
   */
  public boolean isKeptBy(AgsVersion compatibilityLevel) {
    ApiLevel[] all = values();
    return ordinal() + 1 == all.length || !all[ordinal() + 1].isWithin(compatibilityLevel);
  }

  /** Returns the end of this level's macros, such as v350. */
  public String macroSuffix() {
    return name().toLowerCase(Locale.ROOT);
  }
}
