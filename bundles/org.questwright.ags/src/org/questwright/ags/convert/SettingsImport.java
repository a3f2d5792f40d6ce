package org.questwright.ags.convert;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.CodePage;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.Crossfade;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.Game;
import org.questwright.model.game.Gui;
import org.questwright.model.game.GuiAlphaStyle;
import org.questwright.model.game.HotspotMarker;
import org.questwright.model.game.OptionNumbering;
import org.questwright.model.game.PortraitSide;
import org.questwright.model.game.RoomTransition;
import org.questwright.model.game.Settings;
import org.questwright.model.game.SkipSpeech;
import org.questwright.model.game.SpeechStyle;
import org.questwright.model.game.SpriteAlphaStyle;
import org.questwright.model.game.TextBoxKeys;
import org.questwright.model.game.TurnOrder;

/** Converts the general settings. One that an older AGS lacks gets that version's behaviour. */
final class SettingsImport {
  private static final Pattern SIZE = Pattern.compile("R?(\\d{1,4})[x,] ?(\\d{1,4})");

  private static final Pattern LEVEL = Pattern.compile("v(\\d)(\\d)(\\d)(\\d{0,4})");

  private SettingsImport() {}

  static void run(ImportContext context) throws InputException {
    AgfElement xml = context.section("Settings");
    Settings settings = ImportContext.MAKE.createSettings();
    context.game().setSettings(settings);
    settings.setAgsVersion(context.document().editorVersion());
    CodePage codePage = context.document().codePage();
    settings.setLegacyCodePage(codePage.isUnicode() ? "" : codePage.charset().name());
    describe(xml, settings);
    screen(xml, settings);
    scripting(xml, settings);
    play(xml, settings);
    controls(xml, settings);
    inventory(xml, context.section("InventoryHotspotMarker"), settings);
    speech(xml, settings);
    dialogs(xml, settings);
  }

  /** Sets what refers to other things, once they exist. */
  static void link(ImportContext context, ClipIndex sounds) throws InputException {
    AgfElement xml = context.section("Settings");
    Game game = context.game();
    Settings settings = game.getSettings();
    settings.setScoreSound(sounds.sound(xml.number("PlaySoundOnScore")));
    settings.setTextWindow(gui(game, xml.number("TextWindowGUI")));
    settings.setThoughtWindow(gui(game, xml.number("ThoughtGUI")));
    settings.setDialogOptionsGui(gui(game, xml.number("DialogOptionsGUI")));
  }

  static Crossfade crossfade(AgfElement xml, String name) throws InputException {
    return xml.choice(
        name,
        Crossfade.NONE,
        Map.of(
            "No", Crossfade.NONE,
            "SlowFade", Crossfade.SLOW,
            "SlowishFade", Crossfade.SLOWISH,
            "MediumFade", Crossfade.MEDIUM,
            "FastFade", Crossfade.FAST));
  }

  /** In these settings 0 means none, so the first GUI can never be chosen. */
  private static @Nullable Gui gui(Game game, int number) {
    return number > 0 ? ImportContext.numbered(game.getGuis(), number) : null;
  }

  private static void describe(AgfElement xml, Settings settings) {
    settings.setTitle(xml.text("GameName"));
    settings.setGuid(xml.text("GUIDAsString").replaceAll("[{}]", ""));
    settings.setVersion(xml.text("Version"));
    settings.setDeveloper(xml.text("DeveloperName"));
    settings.setWebsite(xml.text("DeveloperURL"));
    settings.setSummary(xml.text("Description"));
    settings.setGenre(xml.text("Genre"));
    settings.setReleaseDate(xml.text("ReleaseDate"));
    settings.setSaveFolderName(xml.text("SaveGameFolderName"));
  }

  private static void screen(AgfElement xml, Settings settings) throws InputException {
    AgfElement preset = xml.child("Resolution");
    AgfElement stated = preset.text().matches("R\\d.*") ? preset : xml.child("CustomResolution");
    Matcher size = SIZE.matcher(stated.text());
    if (!size.matches()) {
      throw stated.unexpected("a width and a height");
    }
    settings.setWidth(Integer.parseInt(size.group(1)));
    settings.setHeight(Integer.parseInt(size.group(2)));
    settings.setLetterbox(xml.flag("LetterboxMode"));
    settings.setColorDepth(
        xml.choice(
            "ColorDepth",
            ColorDepth.TRUE_COLOR,
            Map.of(
                "Palette", ColorDepth.INDEXED,
                "HighColor", ColorDepth.HIGH_COLOR,
                "TrueColor", ColorDepth.TRUE_COLOR)));
    settings.setRoomTransition(
        xml.choice(
            "RoomTransition",
            RoomTransition.FADE,
            Map.of(
                "FadeOutAndIn", RoomTransition.FADE,
                "Instant", RoomTransition.INSTANT,
                "Dissolve", RoomTransition.DISSOLVE,
                "BlackBoxOut", RoomTransition.BOX_OUT,
                "CrossFade", RoomTransition.CROSSFADE)));
    settings.setGuiAlphaStyle(
        xml.choice(
            "GUIAlphaStyle",
            GuiAlphaStyle.CLASSIC,
            Map.of(
                "Classic", GuiAlphaStyle.CLASSIC,
                "AdditiveOpacity", GuiAlphaStyle.ADDITIVE,
                "MultiplyTranslucenceSrcBlend", GuiAlphaStyle.MULTIPLIED)));
    settings.setSpriteAlphaStyle(
        xml.choice(
            "SpriteAlphaStyle",
            SpriteAlphaStyle.CLASSIC,
            Map.of("Classic", SpriteAlphaStyle.CLASSIC, "Improved", SpriteAlphaStyle.BLENDED)));
    settings.setRelativeAssetResolutions(xml.flag("AllowRelativeAssetResolutions", true));
    settings.setClipControls(xml.flag("ClipGUIControls"));
    settings.setAntiAliasFonts(xml.flag("AntiAliasFonts"));
    settings.setRightToLeft(xml.flag("BackwardsText"));
  }

  private static void scripting(AgfElement xml, Settings settings) throws InputException {
    settings.setStrictObjects(xml.flag("EnforceObjectBasedScript", true));
    settings.setStrictStrings(xml.flag("EnforceNewStrings", true));
    settings.setStrictAudio(xml.flag("EnforceNewAudio"));
    settings.setLeftToRightPrecedence(xml.flag("LeftToRightPrecedence", true));
    settings.setLowResCoordinates(xml.flag("UseLowResCoordinatesInScript", true));
    settings.setDebugMode(xml.flag("DebugMode"));
    settings.setApiLevel(level(xml.child("ScriptAPIVersion"), settings.getApiLevel()));
    settings.setCompatibilityLevel(
        level(xml.child("ScriptCompatLevel"), settings.getCompatibilityLevel()));
    settings.setOldKeyboard(xml.flag("UseOldKeyboardHandling", true));
    settings.setOldDialogOptions(xml.flag("UseOldCustomDialogOptionsAPI", true));
  }

  /** Turns v3507 into 3.5.0.7, and the highest level into an empty text. */
  private static String level(AgfElement stated, String unstated) throws InputException {
    String text = stated.text().strip();
    Matcher level = LEVEL.matcher(text);
    if (level.matches()) {
      return level.replaceFirst(level.group(4).isEmpty() ? "$1.$2.$3" : "$1.$2.$3.$4");
    }
    if (!text.isEmpty() && !text.equalsIgnoreCase("Highest")) {
      throw stated.unexpected("Highest, or a level such as v350");
    }
    return text.isEmpty() ? unstated : "";
  }

  private static void play(AgfElement xml, Settings settings) throws InputException {
    settings.setMaximumScore(xml.number("MaximumScore"));
    settings.setGameSpeed(Math.max(10, Math.min(1000, xml.number("GameFPS", 40))));
    settings.setSpeedFollowsMaskScale(xml.flag("ScaleMovementSpeedWithMaskResolution", true));
    settings.setScaleCharacterOffsets(xml.flag("ScaleCharacterSpriteOffsets"));
    settings.setPixelPerfectClicks(xml.flag("PixelPerfect", true));
    settings.setMouseWheel(xml.flag("MouseWheelEnabled"));
    settings.setWalkOnClick(xml.flag("AutoMoveInWalkMode", true));
    settings.setWalkToLook(xml.flag("WalkInLookMode"));
    settings.setTurnBeforeWalking(xml.flag("TurnBeforeWalking", true));
    settings.setTurnBeforeFacing(xml.flag("TurnBeforeFacing"));
    settings.setTurnOrder(
        xml.choice(
            "TurnOrderPriority",
            TurnOrder.CLOCKWISE,
            Map.of(
                "Clockwise",
                TurnOrder.CLOCKWISE,
                "CounterClockwise",
                TurnOrder.COUNTER_CLOCKWISE,
                "Random",
                TurnOrder.RANDOM,
                "FaceDown",
                TurnOrder.FACE_DOWN)));
    settings.setMusicCrossfade(crossfade(xml, "CrossfadeMusic"));
    settings.setSaveScreenshots(xml.flag("SaveScreenshots"));
    settings.setDisabledGuiStyle(
        xml.choice(
            "WhenInterfaceDisabled",
            DisabledGuiStyle.GREY_OUT,
            Map.of(
                "GreyOut", DisabledGuiStyle.GREY_OUT,
                "GoBlack", DisabledGuiStyle.HIDE_CONTROLS,
                "Unchanged", DisabledGuiStyle.UNCHANGED,
                "TurnOff", DisabledGuiStyle.HIDE_GUIS)));
  }

  private static void controls(AgfElement xml, Settings settings) throws InputException {
    settings.setLeftButtonOnly(xml.flag("GUIHandleOnlyLeftMouseButton"));
    settings.setTextBoxKeys(
        xml.choice(
            "TextBoxKeyClaimStyle",
            TextBoxKeys.HANDLED,
            Map.of(
                "All",
                TextBoxKeys.ALL,
                "Handled",
                TextBoxKeys.HANDLED,
                "TextOnly",
                TextBoxKeys.TEXT)));
    // AGS 3.6.3, which brought that setting, also takes an item's hotspot of 0,0 as it stands.
    settings.setCenterItemCursors(!xml.has("TextBoxKeyClaimStyle"));
  }

  private static void inventory(AgfElement xml, AgfElement marker, Settings settings)
      throws InputException {
    settings.setInventoryCursors(xml.flag("InventoryCursors", true));
    settings.setInventoryClicksInScript(xml.flag("HandleInvClicksInScript"));
    settings.setRepeatInventoryItems(xml.flag("DisplayMultipleInventory"));
    // The marker moved from the settings to a section of its own.
    String old = "InventoryHotspotMarker";
    Map<String, HotspotMarker> styles =
        Map.of(
            "None", HotspotMarker.NONE,
            "Crosshair", HotspotMarker.CROSSHAIR,
            "Sprite", HotspotMarker.SPRITE);
    settings.setHotspotMarker(
        marker.choice("Style", xml.choice(old + "Style", HotspotMarker.NONE, styles), styles));
    settings.setHotspotMarkerSprite(marker.number("Image", xml.number(old + "Sprite")));
    settings.setHotspotMarkerDotColor(marker.number("DotColor", xml.number(old + "DotColor")));
    settings.setHotspotMarkerCrossColor(
        marker.number("CrosshairColor", xml.number(old + "CrosshairColor")));
  }

  private static void speech(AgfElement xml, Settings settings) throws InputException {
    settings.setSpeechStyle(
        xml.choice(
            "SpeechStyle",
            SpeechStyle.LUCASARTS,
            Map.of(
                "Lucasarts", SpeechStyle.LUCASARTS,
                "SierraTransparent", SpeechStyle.SIERRA,
                "SierraWithBackground", SpeechStyle.SIERRA_WITH_BACKGROUND,
                "WholeScreen", SpeechStyle.FULL_SCREEN)));
    // Two of these names mislead: the "only" styles also end with the timer.
    settings.setSkipSpeech(
        xml.choice(
            "SkipSpeech",
            SkipSpeech.MOUSE_KEY_OR_TIMER,
            Map.of(
                "MouseOrKeyboardOrTimer", SkipSpeech.MOUSE_KEY_OR_TIMER,
                "KeyboardOnly", SkipSpeech.KEY_OR_TIMER,
                "TimerOnly", SkipSpeech.TIMER_ONLY,
                "MouseOrKeyboard", SkipSpeech.MOUSE_OR_KEY,
                "MouseOnly", SkipSpeech.MOUSE_OR_TIMER,
                "KeyboardOnlyStrict", SkipSpeech.KEY_ONLY,
                "MouseOnlyStrict", SkipSpeech.MOUSE_ONLY)));
    settings.setPortraitSide(
        xml.choice(
            "SpeechPortraitSide",
            PortraitSide.LEFT,
            Map.of(
                "Left", PortraitSide.LEFT,
                "Right", PortraitSide.RIGHT,
                "Alternate", PortraitSide.ALTERNATE,
                "BasedOnCharacterPosition", PortraitSide.BY_POSITION)));
    settings.setUseGlobalSpeechDelay(
        xml.flag("UseGlobalSpeechAnimationDelay", xml.flag("LegacySpeechAnimationSpeed", true)));
    settings.setGlobalSpeechDelay(xml.number("GlobalSpeechAnimationDelay", 5));
    settings.setFullVoiceNames(!xml.flag("UseOldVoiceClipNaming", true));
    settings.setDisplayAsSpeech(xml.flag("AlwaysDisplayTextAsSpeech"));
  }

  private static void dialogs(AgfElement xml, Settings settings) throws InputException {
    settings.setDialogSayFunction(xml.text("DialogScriptSayFunction").strip());
    settings.setDialogNarrateFunction(xml.text("DialogScriptNarrateFunction").strip());
    settings.setDialogOptionsGap(xml.number("DialogOptionsGap"));
    settings.setDialogOptionsBullet(xml.number("DialogOptionsBullet"));
    settings.setDialogOptionsUpwards(xml.flag("DialogOptionsBackwards"));
    settings.setShowSingleOption(xml.flag("DisplaySingleDialogOption"));
    settings.setRunDuringDialogOptions(xml.flag("RunGameLoopsWhileDialogOptionsDisplayed"));
    settings.setDialogOptionNumbering(
        xml.choice(
            "NumberDialogOptions",
            OptionNumbering.KEYS_ONLY,
            Map.of(
                "None", OptionNumbering.NONE,
                "False", OptionNumbering.KEYS_ONLY,
                "KeyShortcutsOnly", OptionNumbering.KEYS_ONLY,
                "True", OptionNumbering.SHOWN,
                "Normal", OptionNumbering.SHOWN)));
  }
}
