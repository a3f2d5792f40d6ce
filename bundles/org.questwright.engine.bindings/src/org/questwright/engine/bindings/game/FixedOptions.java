package org.questwright.engine.bindings.game;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.questwright.engine.bindings.library.BufferApi;
import org.questwright.model.game.Game;
import org.questwright.model.game.Settings;
import org.questwright.script.runtime.version.AgsVersion;
import org.questwright.script.runtime.version.ApiLevel;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** The options of GetGameOption that AGS named, or added, after 3.2.1. */
final class FixedOptions {

  // Options that have no macro.
  private static final int STRICT_OBJECTS = 32;
  private static final int LEFT_TO_RIGHT = 33;
  private static final int STRICT_STRINGS = 35;
  private static final int SAFE_PATHS = 41;
  private static final int UTF_8_PAGE = 65_001;

  private FixedOptions() {}

  /** Returns the options that tell how a game was made, which scripts cannot change. */
  static Map<Integer, Integer> fixed(Game game) {
    Settings settings = game.getSettings();
    Map<Integer, Integer> values = new HashMap<>();
    BiConsumer<Integer, Boolean> flag = (option, on) -> values.put(option, on ? 1 : 0);
    flag.accept(OptionFunctions.Added.OPT_DEBUGMODE, settings.isDebugMode());
    flag.accept(OptionFunctions.Added.OPT_LETTERBOX, settings.isLetterbox());
    flag.accept(OptionFunctions.Added.OPT_NATIVECOORDINATES, !settings.isLowResCoordinates());
    flag.accept(OptionFunctions.Added.OPT_KEYHANDLEAPI, !settings.isOldKeyboard());
    flag.accept(OptionFunctions.Added.OPT_VOICECLIPNAMERULE, settings.isFullVoiceNames());
    flag.accept(STRICT_OBJECTS, settings.isStrictObjects());
    flag.accept(LEFT_TO_RIGHT, settings.isLeftToRightPrecedence());
    flag.accept(STRICT_STRINGS, settings.isStrictStrings());
    flag.accept(SAFE_PATHS, new Compatibility(game).has(Quirk.SAFE_FILE_PATHS));
    values.put(OptionFunctions.Added.OPT_DIALOGOPTIONSAPI, settings.isOldDialogOptions() ? -1 : 1);
    values.put(OptionFunctions.Added.OPT_GUIALPHABLEND, settings.getGuiAlphaStyle().getValue());
    values.put(
        OptionFunctions.Added.OPT_SPRITEALPHABLEND, settings.getSpriteAlphaStyle().getValue());
    String page = settings.getLegacyCodePage().replaceAll("\\D", "");
    values.put(
        OptionFunctions.Added.OPT_GAMETEXTENCODING,
        settings.getLegacyCodePage().isEmpty() ? UTF_8_PAGE : BufferApi.stringToInt(page));
    AgsVersion api = AgsVersion.apiLevelOf(settings);
    values.put(OptionFunctions.Added.OPT_BASESCRIPTAPI, ApiLevel.numberOf(api));
    values.put(
        OptionFunctions.Added.OPT_SCRIPTCOMPATLEV,
        ApiLevel.numberOf(AgsVersion.parse(settings.getCompatibilityLevel()).orElse(api)));
    return values;
  }
}
