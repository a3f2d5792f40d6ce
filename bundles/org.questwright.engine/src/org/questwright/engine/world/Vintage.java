package org.questwright.engine.world;

import org.questwright.model.game.Game;
import org.questwright.script.runtime.catalog.AgsVersion;

/** Tells which version of AGS a game was made with, for what AGS has changed since 3.2.1. */
public final class Vintage {
  private Vintage() {}

  public static boolean isAtLeast(Game game, String version) {
    return AgsVersion.parse(game.getSettings().getAgsVersion())
        .filter(saved -> saved.isAtLeast(AgsVersion.of(version)))
        .isPresent();
  }
}
