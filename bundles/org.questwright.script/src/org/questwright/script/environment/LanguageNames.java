package org.questwright.script.environment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.questwright.script.runtime.catalog.ApiValueType;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.version.AgsVersion;
import org.questwright.script.runtime.version.ApiLevel;
import org.questwright.script.runtime.version.Quirk;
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

  private LanguageNames() {}

  static void declare(ScriptSettings settings, PredefinedNames names) {
    declareTypes(names);
    declareSettings(settings, names);
    names.macro("function", "int");
    names.macro("RUN_DIALOG_RETURN", DialogScript.RETURN);
    names.macro("RUN_DIALOG_STOP_DIALOG", DialogScript.STOP);
    names.macro("RUN_DIALOG_GOTO_PREVIOUS", DialogScript.GOTO_PREVIOUS);
    declareOldLimits(settings, names);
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
    boolean hasLevels = settings.has(Quirk.API_LEVEL_MACROS);
    Map<String, Boolean> flags = new HashMap<>();
    flags.put("AGS_NEW_STRINGS", true);
    flags.put("AGS_SUPPORTS_IFVER", true);
    flags.put("DEBUG", settings.debug());
    flags.put("STRICT", settings.strictObjects());
    flags.put("LRPRECEDENCE", settings.leftToRight());
    flags.put("STRICT_STRINGS", settings.strictStrings());
    flags.put("STRICT_AUDIO", settings.strictAudio());
    flags.put("NEW_DIALOGOPTS_API", hasLevels && !settings.oldDialogOptions());
    flags.put("NEW_KEYINPUT_API", settings.has(Quirk.KEY_INPUT_MACRO) && !settings.oldKeyboard());
    flags.put("UNICODE", settings.unicode());
    flags.put("SCRIPT_EXT_DYNARRAY_LENGTH", settings.has(Quirk.ARRAY_LENGTH_MACRO));
    AgsVersion oldest = settings.compatibilityLevel();
    AgsVersion newestKnown = settings.apiLevel().max(settings.version().finished());
    for (ApiLevel level : hasLevels ? List.of(ApiLevel.values()) : List.<ApiLevel>of()) {
      flags.put("SCRIPT_API_" + level.macroSuffix(), level.isWithin(settings.apiLevel()));
      flags.put(
          "SCRIPT_COMPAT_" + level.macroSuffix(),
          level.isWithin(newestKnown) && level.isKeptBy(oldest));
    }
    boolean strictInSteps = settings.strictObjects() && settings.has(Quirk.STRICT_IN_STEPS);
    flags.put("STRICT_IN_v330", strictInSteps && ApiLevel.V330.isWithin(oldest));
    flags.put("STRICT_IN_v340", strictInSteps && ApiLevel.V340.isWithin(oldest));
    flags.forEach(
        (name, set) -> {
          if (set) {
            names.macro(name, 1);
          }
        });
  }

  /** Nothing here is limited to these, but scripts size their arrays by them. */
  private static void declareOldLimits(ScriptSettings settings, PredefinedNames names) {
    names.macro("AGS_MAX_INV_ITEMS", 300);
    names.macro("AGS_MAX_CONTROLS_PER_GUI", 30);
    names.macro("AGS_MAX_OBJECTS", settings.has(Quirk.MORE_ROOM_OBJECTS) ? 256 : 40);
    names.macro("AGS_MAX_HOTSPOTS", 50);
    names.macro("AGS_MAX_REGIONS", 16);
    names.macro("MAX_INV", 301);
    if (settings.has(Quirk.MAX_ROOM_OBJECTS_MACRO)) {
      names.macro("MAX_ROOM_OBJECTS", 40);
    }
  }
}
