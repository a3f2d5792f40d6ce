package org.questwright.script.environment;

import java.util.Optional;
import org.questwright.api.script.Available;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.game.GamePackage;
import org.questwright.model.game.Settings;
import org.questwright.model.store.Origin;
import org.questwright.script.source.Problems;

/** The settings of a game that change what its scripts mean. */
public record ScriptSettings(
    AgsVersion version,
    boolean strictObjects,
    boolean strictStrings,
    boolean strictAudio,
    boolean leftToRight,
    boolean debug) {
  /** The newest version of AGS whose language is known. */
  public static final AgsVersion NEWEST = AgsVersion.of("3.6.3");

  public static ScriptSettings of(Settings game, Problems problems) {
    Optional<AgsVersion> version = AgsVersion.parse(game.getAgsVersion());
    if (version.isEmpty()) {
      problems.add(
          Diagnostic.error(
              Origin.of(game, GamePackage.Literals.SETTINGS__AGS_VERSION),
              "'" + game.getAgsVersion() + "' is not a version of AGS, such as 3.2.1"));
    }
    return new ScriptSettings(
        version.orElse(NEWEST),
        game.isStrictObjects(),
        game.isStrictStrings(),
        game.isStrictAudio(),
        game.isLeftToRightPrecedence(),
        game.isDebugMode());
  }

  /** Says why scripts do not see a part of the API, if they do not. */
  Optional<String> reasonToHide(Available available) {
    if (!version.has(available)) {
      return Optional.of(
          (version.isAtLeast(AgsVersion.of(available.since()))
                  ? "it was dropped in AGS " + available.until()
                  : "it came with AGS " + available.since())
              + ", and this game's agsVersion is "
              + version);
    }
    boolean hidden =
        switch (available.legacy()) {
          case NO -> false;
          case OBJECTS -> strictObjects;
          case STRINGS -> strictStrings;
          case AUDIO -> strictAudio;
        };
    return hidden
        ? Optional.of(
            "it is outdated, and the game's setting "
                + settingThatHides(available.legacy())
                + " hides it")
        : Optional.empty();
  }

  static String settingThatHides(Available.Legacy legacy) {
    return switch (legacy) {
      case NO -> "";
      case OBJECTS -> "strictObjects";
      case STRINGS -> "strictStrings";
      case AUDIO -> "strictAudio";
    };
  }
}
