package org.questwright.engine.bindings.game;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.bindings.screen.ScreenFunctions;
import org.questwright.engine.bindings.text.TextFunctions;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.Game;
import org.questwright.model.game.OptionNumbering;
import org.questwright.model.game.PortraitSide;

/** Implements the global script functions that read and change the game's settings by number. */
@ScriptApi
public final class OptionFunctions {

  /** The options of GetGameOption and SetGameOption. */
  @ScriptEnum(value = "", help = "The options of GetGameOption and SetGameOption.")
  public static final class Option {
    @ScriptConstant public static final int OPT_WALKONLOOK = 2;
    @ScriptConstant public static final int OPT_DIALOGOPTIONSGUI = 3;
    @ScriptConstant public static final int OPT_ANTIGLIDE = 4;
    @ScriptConstant public static final int OPT_DIALOGOPTIONSGAP = 6;
    @ScriptConstant public static final int OPT_WHENGUIDISABLED = 8;
    @ScriptConstant public static final int OPT_ALWAYSSPEECH = 9;
    @ScriptConstant public static final int OPT_PIXELPERFECT = 11;
    @ScriptConstant public static final int OPT_NOWALKMODE = 12;
    @ScriptConstant public static final int OPT_FIXEDINVCURSOR = 14;
    @ScriptConstant public static final int OPT_DONTLOSEINV = 15;
    @ScriptConstant public static final int OPT_TURNBEFOREWALK = 18;
    @ScriptConstant public static final int OPT_HANDLEINVCLICKS = 20;
    @ScriptConstant public static final int OPT_MOUSEWHEEL = 21;
    @ScriptConstant public static final int OPT_DIALOGNUMBERED = 22;
    @ScriptConstant public static final int OPT_DIALOGUPWARDS = 23;
    @ScriptConstant public static final int OPT_CROSSFADEMUSIC = 24;
    @ScriptConstant public static final int OPT_ANTIALIASFONTS = 25;
    @ScriptConstant public static final int OPT_THOUGHTGUI = 26;
    @ScriptConstant public static final int OPT_TURNWHENFACING = 27;
    @ScriptConstant public static final int OPT_RIGHTTOLEFT = 28;
    @ScriptConstant public static final int OPT_MULTIPLEINV = 29;
    @ScriptConstant public static final int OPT_SAVEGAMESCREENSHOTS = 30;
    @ScriptConstant public static final int OPT_PORTRAITPOSITION = 31;
    @ScriptConstant public static final int OPT_LIPSYNCTEXT = 99;

    private Option() {}
  }

  /** The options that AGS gave macros later. */
  @ScriptEnum(
      value = "",
      help = "More options of GetGameOption and SetGameOption.",
      available = @Available(since = "3.6.0"))
  public static final class Added {
    @ScriptConstant public static final int OPT_DEBUGMODE = 0;
    @ScriptConstant public static final int OPT_TWCUSTOM = 5;
    @ScriptConstant public static final int OPT_NOSKIPTEXT = 7;
    @ScriptConstant public static final int OPT_SPEECHTYPE = 10;
    @ScriptConstant public static final int OPT_LETTERBOX = 13;
    @ScriptConstant public static final int OPT_GUIALPHABLEND = 36;
    @ScriptConstant public static final int OPT_RUNGAMEINDLGOPTS = 37;
    @ScriptConstant public static final int OPT_NATIVECOORDINATES = 38;
    @ScriptConstant public static final int OPT_GLOBALTALKANIMSPD = 39;
    @ScriptConstant public static final int OPT_SPRITEALPHABLEND = 40;
    @ScriptConstant public static final int OPT_DIALOGOPTIONSAPI = 42;
    @ScriptConstant public static final int OPT_BASESCRIPTAPI = 43;
    @ScriptConstant public static final int OPT_SCRIPTCOMPATLEV = 44;
    @ScriptConstant public static final int OPT_WALKSPEEDABSOLUTE = 47;
    @ScriptConstant public static final int OPT_CLIPGUICONTROLS = 48;
    @ScriptConstant public static final int OPT_GAMETEXTENCODING = 49;
    @ScriptConstant public static final int OPT_KEYHANDLEAPI = 50;
    @ScriptConstant public static final int OPT_SCALECHAROFFSETS = 52;
    @ScriptConstant public static final int OPT_SAVEGAMESCREENSHOTLAYER = 53;
    @ScriptConstant public static final int OPT_VOICECLIPNAMERULE = 54;
    @ScriptConstant public static final int OPT_SAVECOMPONENTSIGNORE = 55;

    private Added() {}
  }

  // An option that has a function of its own, and no macro, but which scripts read by number.
  private static final int TRANSITION = 19;

  /** How to read and change one option. */
  private record Access(IntSupplier getter, IntConsumer setter) {}

  private final Map<Integer, Access> table = new HashMap<>();
  private final World world;

  private final ScriptWarnings warnings;

  public OptionFunctions(
      Game game,
      World world,
      ThingIndex thingIndex,
      TextFunctions texts,
      ScreenFunctions screen,
      ScriptWarnings warnings,
      Audio audio) {
    this.warnings = warnings;
    this.world = world;

    addSwitches();
    addLater(game);
    add(
        Option.OPT_DIALOGOPTIONSGUI,
        () -> Options.numberOf(options().optionsGui),
        value -> setOptionsGui(thingIndex, value));
    add(
        Option.OPT_THOUGHTGUI,
        () -> Options.numberOf(options().thoughtWindow),
        value -> options().thoughtWindow = texts.textWindow(value));
    add(
        Option.OPT_DIALOGOPTIONSGAP,
        () -> options().optionsGap,
        value -> options().optionsGap = value);
    addChoice(
        Option.OPT_WHENGUIDISABLED,
        DisabledGuiStyle.VALUES,
        () -> options().disabledGuiStyle,
        style -> options().disabledGuiStyle = style);
    add(
        Option.OPT_DIALOGNUMBERED,
        () -> options().optionNumbering.ordinal() - 1,
        value -> options().optionNumbering = OptionNumbering.values()[1 + Integer.signum(value)]);
    add(
        Option.OPT_CROSSFADEMUSIC,
        () -> options().musicCrossfade,
        value -> {
          options().musicCrossfade = value;
          audio.setMusicCrossfade(value);
        });
    addChoice(
        Option.OPT_PORTRAITPOSITION,
        PortraitSide.VALUES,
        () -> options().portraitSide,
        side -> {
          options().portraitSide = side;
          world.variables.swapPortrait = 0;
        });
    add(Added.OPT_TWCUSTOM, () -> Options.numberOf(options().textWindow), texts::setTextWindow);
    add(Added.OPT_NOSKIPTEXT, () -> options().skipSpeech.ordinal(), texts::setSkipSpeech);
    add(Added.OPT_SPEECHTYPE, () -> options().speechStyle.ordinal(), texts::setSpeechStyle);
    add(TRANSITION, () -> options().transition.ordinal(), screen::setScreenTransition);
  }

  @ScriptFunction(help = "Returns one of the OPT_ settings.")
  public int getGameOption(int option) {
    return access(option).getter().getAsInt();
  }

  @ScriptFunction(help = "Changes one of the OPT_ settings, and returns what it was.")
  public int setGameOption(int option, int value) {
    int before = getGameOption(option);
    access(option).setter().accept(value);
    return before;
  }

  private void addSwitches() {
    addSwitch(Option.OPT_WALKONLOOK, () -> options().walkToLook, on -> options().walkToLook = on);
    addSwitch(
        Option.OPT_ANTIGLIDE,
        () -> options().antiGlide,
        on -> {
          options().antiGlide = on;
          world.characters.forEach(character -> character.movesWithAnimation = on);
        });
    addSwitch(
        Option.OPT_ALWAYSSPEECH,
        () -> options().displayAsSpeech,
        on -> options().displayAsSpeech = on);
    addSwitch(
        Option.OPT_PIXELPERFECT, () -> options().pixelPerfect, on -> options().pixelPerfect = on);
    addSwitch(
        Option.OPT_NOWALKMODE, () -> !options().walkOnClick, on -> options().walkOnClick = !on);
    addSwitch(
        Option.OPT_FIXEDINVCURSOR,
        () -> !options().inventoryCursors,
        on -> options().inventoryCursors = !on);
    addSwitch(
        Option.OPT_DONTLOSEINV,
        () -> options().keepUsedInventory,
        on -> options().keepUsedInventory = on);
    addSwitch(
        Option.OPT_TURNBEFOREWALK,
        () -> options().turnBeforeWalking,
        on -> options().turnBeforeWalking = on);
    addSwitch(
        Option.OPT_HANDLEINVCLICKS,
        () -> options().inventoryClicksInScript,
        on -> options().inventoryClicksInScript = on);
    addSwitch(Option.OPT_MOUSEWHEEL, () -> options().mouseWheel, on -> options().mouseWheel = on);
    addSwitch(
        Option.OPT_DIALOGUPWARDS,
        () -> options().optionsUpwards,
        on -> options().optionsUpwards = on);
    addSwitch(
        Option.OPT_ANTIALIASFONTS,
        () -> options().antiAliasFonts,
        on -> options().antiAliasFonts = on);
    addSwitch(
        Option.OPT_TURNWHENFACING,
        () -> options().turnBeforeFacing,
        on -> options().turnBeforeFacing = on);
    addSwitch(
        Option.OPT_RIGHTTOLEFT, () -> options().rightToLeft, on -> options().rightToLeft = on);
    addSwitch(
        Option.OPT_MULTIPLEINV,
        () -> options().repeatInventoryItems,
        on -> options().repeatInventoryItems = on);
    addSwitch(
        Option.OPT_SAVEGAMESCREENSHOTS,
        () -> options().saveScreenshots,
        on -> options().saveScreenshots = on);
    addSwitch(
        Option.OPT_LIPSYNCTEXT, () -> options().textLipSync, on -> options().textLipSync = on);
  }

  private void addLater(Game game) {
    InterfaceOptions.addTo(this, world);
    FixedOptions.fixed(game).forEach((option, value) -> add(option, () -> value, ignored -> {}));
    addSwitch(
        Added.OPT_RUNGAMEINDLGOPTS,
        () -> options().runsDuringOptions,
        on -> options().runsDuringOptions = on);
    addSwitch(
        Added.OPT_WALKSPEEDABSOLUTE,
        () -> !options().speedFollowsMasks,
        on -> options().speedFollowsMasks = !on);
    addSwitch(
        Added.OPT_SCALECHAROFFSETS,
        () -> options().scalesOffsets,
        on -> options().scalesOffsets = on);
    addSwitch(
        Added.OPT_CLIPGUICONTROLS, () -> options().clipControls, on -> options().clipControls = on);
    addSwitch(
        Added.OPT_GLOBALTALKANIMSPD,
        () -> options().globalSpeechDelay,
        on -> options().globalSpeechDelay = on);
    add(
        Added.OPT_SAVEGAMESCREENSHOTLAYER,
        () -> options().screenshotLayers,
        value -> options().screenshotLayers = value);
  }

  void addSwitch(int option, BooleanSupplier getter, Consumer<Boolean> setter) {
    add(option, () -> getter.getAsBoolean() ? 1 : 0, value -> setter.accept(value != 0));
  }

  private <T> void addChoice(
      int option,
      List<@NonNull T> choices,
      Supplier<@NonNull T> getter,
      Consumer<@NonNull T> setter) {
    add(
        option,
        () -> choices.indexOf(getter.get()),
        value -> {
          if (warnings.isInRange("game option " + option, value, 0, choices.size() - 1)) {
            setter.accept(choices.get(value));
          }
        });
  }

  private void setOptionsGui(ThingIndex thingIndex, int number) {
    GuiState gui = number > 0 ? thingIndex.guis.find(number) : null;
    if (gui == null && number > 0) {
      warnings.warn("there is no GUI " + number + " to show dialog options on");
    }
    options().optionsGui = gui == null ? null : gui.definition;
  }

  void add(int option, IntSupplier getter, IntConsumer setter) {
    table.put(option, new Access(getter, setter));
  }

  private Access access(int option) {
    Access access = table.get(option);
    if (access == null) {
      warnings.warn("game option " + option + " is unknown, and reads as 0");
      return new Access(() -> 0, ignored -> {});
    }

    return access;
  }

  private Options options() {
    return world.options;
  }
}
