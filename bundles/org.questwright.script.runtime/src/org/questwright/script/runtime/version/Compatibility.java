package org.questwright.script.runtime.version;

import org.questwright.model.game.Game;

/**
 * Tells which {@link Quirk}s a game has. Asking is cheap enough for code that runs in every tick.
 */
public final class Compatibility {
  private final long version;
  private final long apiLevel;

  /** Goes by a game's settings. A version that cannot be read counts as the newest. */
  public Compatibility(Game game) {
    this(AgsVersion.versionOf(game.getSettings()), AgsVersion.apiLevelOf(game.getSettings()));
  }

  public Compatibility(AgsVersion version, AgsVersion apiLevel) {
    this.version = version.finished().rank();
    this.apiLevel = apiLevel.rank();
  }

  public boolean has(Quirk quirk) {
    VersionRange range = quirk.range;
    long rank = range.byApiLevel() ? apiLevel : version;
    return rank >= range.first() && rank < range.end();
  }
}
