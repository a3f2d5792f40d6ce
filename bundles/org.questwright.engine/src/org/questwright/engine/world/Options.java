package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Gui;
import org.questwright.model.game.HotspotMarker;
import org.questwright.model.game.LipSync;
import org.questwright.model.game.LipSyncType;
import org.questwright.model.game.OptionNumbering;
import org.questwright.model.game.PortraitSide;
import org.questwright.model.game.RoomTransition;
import org.questwright.model.game.Settings;
import org.questwright.model.game.SkipSpeech;
import org.questwright.model.game.SpeechStyle;
import org.questwright.model.game.TextBoxKeys;
import org.questwright.model.game.TurnOrder;

/** The game's settings that scripts can change. */
public final class Options {
  /** The value of {@code eAlignRight} since AGS 3.5. */
  private static final int ALIGNED_RIGHT = 4;

  public String title;
  public boolean walkToLook;
  public boolean walkOnClick;
  public boolean pixelPerfect;
  public boolean mouseWheel;
  public boolean turnBeforeWalking;
  public boolean turnBeforeFacing;
  public boolean inventoryCursors;
  public boolean inventoryClicksInScript;
  public boolean repeatInventoryItems;
  public boolean keepUsedInventory;
  public boolean displayAsSpeech;
  public boolean optionsUpwards;
  public boolean antiAliasFonts;
  public boolean rightToLeft;
  public boolean saveScreenshots;
  public boolean textLipSync;
  public boolean globalSpeechDelay;
  public boolean vsync;
  public boolean clipControls;
  public boolean oldKeyboard;
  public boolean renderAtScreenSize;
  public boolean runsInBackground;
  public boolean antiGlide;
  public boolean runsDuringOptions;

  /** Speeds count in pixels of the room's masks. */
  public boolean speedFollowsMasks;

  /** A character's height above the floor and its view's offsets grow with its size. */
  public boolean scalesOffsets;

  /** What a saved game's screenshot shows, as a script's {@code RenderLayer}. */
  public int screenshotLayers = ~PaintEnums.Layer.CURSOR;

  /** Buttons, lists and sliders take no other mouse button. */
  public boolean leftButtonOnly;

  public TextBoxKeys textBoxKeys;
  public TurnOrder turnOrder;

  /** What marks the hotspot of an item's cursor: a sprite, or else a dot with arms. 0 is none. */
  public int markerSprite;

  public int markerDotColor;
  public int markerCrossColor;

  public int musicCrossfade;
  public int optionsGap;
  public int optionsBullet;

  /** The font and place of dialog options, or -1 for the usual. */
  public int optionsFont = -1;

  public int optionsLeft = -1;
  public int optionsTop = -1;
  public int optionsAlignment = Variables.ALIGN_LEFT;
  public int optionsOrder = Integer.MAX_VALUE;

  /** Neither the player nor time ends a line of speech. */
  public boolean speechHeld;

  /** A line stays for its reading time, even after its voice has ended. */
  public boolean waitsForText;

  /** The z-order of a line of speech and its portrait. */
  public int speechOrder = Integer.MAX_VALUE;

  /** The patterns that scripts give the text parser are translated first. */
  public boolean translatesPatterns;

  /** How long a line stays after it has been spoken. */
  public int speechPostMillis;

  public boolean portraitPlaced;
  public int portraitX;
  public int portraitY;

  public int normalFont;
  public int speechFont;
  public int minimumTextMillis = 1000;
  public int ignoreInputMillis = 500;
  public DisabledGuiStyle disabledGuiStyle;
  public OptionNumbering optionNumbering;
  public PortraitSide portraitSide;
  public RoomTransition transition;
  public SkipSpeech skipSpeech;
  public SpeechStyle speechStyle;
  public @Nullable Gui optionsGui;
  public @Nullable Gui textWindow;
  public @Nullable Gui speechWindow;
  public @Nullable Gui thoughtWindow;

  Options(Game game) {
    Settings settings = game.getSettings();
    LipSync lipSync = game.getLipSync();
    title = settings.getTitle();
    runsDuringOptions = settings.isRunDuringDialogOptions();
    clipControls = settings.isClipControls();
    speedFollowsMasks = settings.isSpeedFollowsMaskScale();
    scalesOffsets = settings.isScaleCharacterOffsets();
    walkToLook = settings.isWalkToLook();
    walkOnClick = settings.isWalkOnClick();
    pixelPerfect = settings.isPixelPerfectClicks();
    mouseWheel = settings.isMouseWheel();
    oldKeyboard = settings.isOldKeyboard();
    turnBeforeWalking = settings.isTurnBeforeWalking();
    turnBeforeFacing = settings.isTurnBeforeFacing();
    inventoryCursors = settings.isInventoryCursors();
    inventoryClicksInScript = settings.isInventoryClicksInScript();
    repeatInventoryItems = settings.isRepeatInventoryItems();
    displayAsSpeech = settings.isDisplayAsSpeech();
    optionsUpwards = settings.isDialogOptionsUpwards();
    antiAliasFonts = settings.isAntiAliasFonts();
    rightToLeft = settings.isRightToLeft();
    saveScreenshots = settings.isSaveScreenshots();
    textLipSync = lipSync != null && lipSync.getType() == LipSyncType.TEXT;
    globalSpeechDelay = settings.isUseGlobalSpeechDelay();
    antiGlide = game.getCharacters().stream().anyMatch(GameCharacter::isMovesWithAnimation);
    musicCrossfade = settings.getMusicCrossfade().ordinal();
    leftButtonOnly = settings.isLeftButtonOnly();
    textBoxKeys = settings.getTextBoxKeys();
    turnOrder = settings.getTurnOrder();
    if (settings.getHotspotMarker() == HotspotMarker.SPRITE) {
      markerSprite = settings.getHotspotMarkerSprite();
    } else if (settings.getHotspotMarker() == HotspotMarker.CROSSHAIR) {
      markerDotColor = settings.getHotspotMarkerDotColor();
      markerCrossColor = settings.getHotspotMarkerCrossColor();
    }
    alignOptions(game);
    optionsGap = settings.getDialogOptionsGap();
    optionsBullet = settings.getDialogOptionsBullet();
    speechFont = game.getFonts().stream().anyMatch(font -> font.getNumber() == 1) ? 1 : 0;
    disabledGuiStyle = settings.getDisabledGuiStyle();
    optionNumbering = settings.getDialogOptionNumbering();
    portraitSide = settings.getPortraitSide();
    transition = settings.getRoomTransition();
    skipSpeech = settings.getSkipSpeech();
    speechStyle = settings.getSpeechStyle();
    optionsGui = settings.getDialogOptionsGui();
    textWindow = settings.getTextWindow();
    speechWindow = settings.getTextWindow();
    thoughtWindow = settings.getThoughtWindow();
  }

  public int fontOfOptions() {
    return optionsFont == -1 ? normalFont : optionsFont;
  }

  /** Since AGS 3.6.3, dialog options keep to the side that the game's text starts at. */
  public void alignOptions(Game game) {
    if (Vintage.isAtLeast(game, "3.6.3")) {
      optionsAlignment = rightToLeft ? ALIGNED_RIGHT : Variables.ALIGN_LEFT;
    }
  }

  /** Returns the number by which scripts know one of these settings' GUIs, or 0 for none. */
  public static int numberOf(@Nullable Gui gui) {
    return gui == null ? 0 : gui.getNumber();
  }
}
