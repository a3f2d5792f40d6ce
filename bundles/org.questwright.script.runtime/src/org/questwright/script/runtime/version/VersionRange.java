package org.questwright.script.runtime.version;

/**
 * The versions of AGS that have a {@link Quirk}, as values of {@link AgsVersion#rank}.
 *
 * @param byApiLevel whether a game's API level counts, and not the version that it was made with
 * @param first the first version that has it
 * @param end the first later version that no longer has it
 */
record VersionRange(boolean byApiLevel, long first, long end) {
  /** Returns the range of the games that were made with a version or a later one. */
  static VersionRange since(String first) {
    return new VersionRange(false, rank(first), Long.MAX_VALUE);
  }

  /** Returns the range of the games that were made with an earlier version. */
  static VersionRange before(String end) {
    return new VersionRange(false, 0, rank(end));
  }

  /** Returns the range of the games from one version up to, but not including, another. */
  static VersionRange between(String first, String end) {
    return new VersionRange(false, rank(first), rank(end));
  }

  /** Returns the range of the games whose API level is a version or a later one. */
  static VersionRange apiSince(String first) {
    return new VersionRange(true, rank(first), Long.MAX_VALUE);
  }

  private static long rank(String version) {
    return AgsVersion.of(version).rank();
  }
}
