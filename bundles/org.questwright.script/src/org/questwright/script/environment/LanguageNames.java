package org.questwright.script.environment;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.questwright.script.runtime.catalog.AgsVersion;
import org.questwright.script.runtime.catalog.ApiValueType;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.symbol.EnumType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.StructType;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.symbol.Type;

/**
 * Declares the types and macros that belong to the script language itself, and not to the engine's
 * API.
 */
final class LanguageNames {
  /** The script API levels of AGS: the end of each one's macros, and its version. */
  private static final Map<String, String> API_LEVELS =
      Map.ofEntries(
          Map.entry("v321", "3.2.1"),
          Map.entry("v330", "3.3.0"),
          Map.entry("v334", "3.3.4"),
          Map.entry("v335", "3.3.5"),
          Map.entry("v340", "3.4.0"),
          Map.entry("v341", "3.4.1"),
          Map.entry("v350", "3.5.0"),
          Map.entry("v3507", "3.5.0.7"),
          Map.entry("v351", "3.5.1"),
          Map.entry("v360", "3.6.0"),
          Map.entry("v36026", "3.6.0.26"),
          Map.entry("v361", "3.6.1"),
          Map.entry("v362", "3.6.2"),
          Map.entry("v363", "3.6.3"));

  private LanguageNames() {}

  static void declare(ScriptSettings settings, PredefinedNames names) {
    declareTypes(names);
    declareSettings(settings, names);
    names.macro("function", "int");
    names.macro("RUN_DIALOG_RETURN", DialogScript.RETURN);
    names.macro("RUN_DIALOG_STOP_DIALOG", DialogScript.STOP);
    names.macro("RUN_DIALOG_GOTO_PREVIOUS", DialogScript.GOTO_PREVIOUS);
    declareOldLimits(settings.version(), names);
    if (!settings.strictStrings()) {
      names.macro("strcmp", "StrComp");
      names.macro("strlen", "StrLen");
      names.macro("strcpy", "StrCopy");
      names.macro("strcat", "StrCat");
    }
    names.macro("CHARID", "int");
    if (!settings.strictObjects()) {
      names.macro("GUIOn", "InterfaceOn");
      names.macro("GUIOff", "InterfaceOff");
      names.macro("FILE_WRITE", "\"wb\"");
      names.macro("FILE_APPEND", "\"ab\"");
      names.macro("FILE_READ", "\"rb\"");
      names.macro("WRITE", "FILE_WRITE");
      names.macro("READ", "FILE_READ");
    }
  }

  private static void declareTypes(PredefinedNames names) {
    names.addType("int", Primitive.INT, "A whole number of 32 bits.");
    names.addType("long", Primitive.INT, "The same as int.");
    names.addType("short", Primitive.SHORT, "A whole number from -32768 to 32767.");
    names.addType("char", Primitive.CHAR, "A whole number from 0 to 255.");
    names.addType("float", Primitive.FLOAT, "A decimal number of 32 bits.");
    names.addType("void", Primitive.VOID, "The result of a function that has none.");
    names.addType("string", Primitive.BUFFER, "An old-style text of up to 199 characters.");
    StructType string =
        new StructType(
            "String",
            Set.of(SymbolFlag.MANAGED, SymbolFlag.AUTOPTR, SymbolFlag.BUILTIN),
            Optional.of(ApiValueType.STRING));
    string.complete();
    names.addType("String", string, "A text. Its functions return new texts.");
    Type bool = names.addType("bool", new EnumType("bool"), "Either true or false.");
    names.addConstant("false", bool, 0);
    names.addConstant("true", bool, 1);
  }

  private static void declareSettings(ScriptSettings settings, PredefinedNames names) {
    AgsVersion version = settings.version();
    boolean hasLevels = version.isAtLeast(AgsVersion.of("3.4"));
    Map<String, Boolean> flags = new HashMap<>();
    flags.put("AGS_NEW_STRINGS", true);
    flags.put("AGS_SUPPORTS_IFVER", true);
    flags.put("DEBUG", settings.debug());
    flags.put("STRICT", settings.strictObjects());
    flags.put("LRPRECEDENCE", settings.leftToRight());
    flags.put("STRICT_STRINGS", settings.strictStrings());
    flags.put("STRICT_AUDIO", settings.strictAudio());
    flags.put("NEW_DIALOGOPTS_API", hasLevels && !settings.oldDialogOptions());
    flags.put(
        "NEW_KEYINPUT_API", version.isAtLeast(AgsVersion.of("3.6")) && !settings.oldKeyboard());
    flags.put("UNICODE", settings.unicode());
    flags.put("SCRIPT_EXT_DYNARRAY_LENGTH", version.isAtLeast(AgsVersion.of("3.6.2")));
    // A level may be stated as any version, and then means the last level up to it.
    AgsVersion oldest = AgsVersion.of("0");
    for (String since : API_LEVELS.values()) {
      AgsVersion level = AgsVersion.of(since);
      if (settings.compatibilityLevel().isAtLeast(level) && level.isAtLeast(oldest)) {
        oldest = level;
      }
    }
    for (Map.Entry<String, String> entry : API_LEVELS.entrySet()) {
      AgsVersion level = AgsVersion.of(entry.getValue());
      boolean known = version.finished().isAtLeast(level) || settings.apiLevel().isAtLeast(level);
      flags.put("SCRIPT_API_" + entry.getKey(), hasLevels && settings.apiLevel().isAtLeast(level));
      flags.put("SCRIPT_COMPAT_" + entry.getKey(), hasLevels && known && level.isAtLeast(oldest));
    }
    // Only the headers of AGS 3.4 have these two.
    boolean strictInSteps =
        settings.strictObjects() && hasLevels && !version.isAtLeast(AgsVersion.of("3.5"));
    flags.put("STRICT_IN_v330", strictInSteps && oldest.isAtLeast(AgsVersion.of("3.3")));
    flags.put("STRICT_IN_v340", strictInSteps && oldest.isAtLeast(AgsVersion.of("3.4")));
    flags.forEach(
        (name, set) -> {
          if (set) {
            names.macro(name, 1);
          }
        });
  }

  /** Nothing here is limited to these, but scripts size their arrays by them. */
  private static void declareOldLimits(AgsVersion version, PredefinedNames names) {
    names.macro("AGS_MAX_INV_ITEMS", 300);
    names.macro("AGS_MAX_CONTROLS_PER_GUI", 30);
    names.macro("AGS_MAX_OBJECTS", version.isAtLeast(AgsVersion.of("3.6")) ? 256 : 40);
    names.macro("AGS_MAX_HOTSPOTS", 50);
    names.macro("AGS_MAX_REGIONS", 16);
    names.macro("MAX_INV", 301);
    if (version.isAtLeast(AgsVersion.of("3.3"))) {
      names.macro("MAX_ROOM_OBJECTS", 40);
    }
  }
}
