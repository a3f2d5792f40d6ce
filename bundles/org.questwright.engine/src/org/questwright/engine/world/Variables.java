package org.questwright.engine.world;

import org.questwright.api.script.ScriptType;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Settings;

/** The numbers that scripts reach as {@code game.*}. Their help texts say what each means. */
@ScriptType(value = "GameState", help = "The type of the variable game, which tunes the engine.")
public final class Variables {
  public static final int ALIGN_LEFT = 1;
  public static final int ALIGN_CENTER = 2;
  public static final int ALIGN_RIGHT = 3;

  // What dialogRequest holds: whether dialog_request runs, and what it has asked for.
  public static final int NO_REQUEST = 0;
  public static final int REQUEST_RUNNING = 1;
  public static final int REQUEST_STOP = 2;
  public static final int REQUEST_TOPIC = 12_000;

  public final int[] globals = new int[50];
  public int score;
  public int totalScore;
  public int usedMode;
  public int usedItem;
  public int activatedItem;
  public int debugMode;
  public int graphicalTimer = -1;
  public int messageTime = -1;
  public int textSpeed = 15;
  public int textSpeedModifier;
  public int gameSpeedModifier;
  public int inventoryColor = 7;
  public int talkDelay;
  public int itemWidth = 40;
  public int itemHeight = 22;
  public int shadowColor = 16;
  public int swapPortrait;
  public int followingRoomTimer = 150;
  public int skipDisplay = 3;
  public int noMultiLoopRepeat;
  public int roomScriptFinished;
  public int noTextBackgroundWithVoice;
  public int maxOptionWidth;
  public int minOptionWidth;
  public int noFadeIn;
  public int backgroundSpeechGameSpeed;
  public int backgroundSpeechStays;
  public int ignoreCueInTextLength;
  public int previousGameData;
  public int replayHotkey = 318;
  public int optionsX;
  public int optionsY;
  public int narrator;
  public int lipSyncSpeed = 15;
  public int closeMouthTicks = 10;
  public int disableAntiAliasing;
  public int textAlign;
  public int speechAlign = ALIGN_CENTER;
  public int bubbleWidth;
  public int disableDialogParser;
  public int backgroundDelay;
  public int barBackColor = 8;
  public int barTextColor = 16;
  public int barBorderColor = 8;
  public int barBorderWidth = 1;
  public int barY = 25;
  public int barFont = -1;
  public int screenshotWidth = 160;
  public int screenshotHeight = 100;
  public int useWalkToPoints = 1;
  public int inventoryGreysOut;
  public int skipKey;
  public int abortKey = 324;
  public int showSingleOption;
  public int keepScreenInTransition;
  public int readOptionColor = -1;
  public int markedOptionColor = 14;
  public int loopBeforeEnd;
  public int dialogRequest;

  Variables(Game game) {
    Settings settings = game.getSettings();
    GameCharacter player = game.getPlayer();
    totalScore = settings.getMaximumScore();
    debugMode = settings.isDebugMode() ? 1 : 0;
    showSingleOption = settings.isShowSingleOption() ? 1 : 0;
    talkDelay = settings.getGlobalSpeechDelay();
    maxOptionWidth = 180 * Screen.detailOf(settings);
    bubbleWidth = 100 * Screen.detailOf(settings);
    narrator = player == null ? -1 : player.getNumber();
    textAlign = settings.isRightToLeft() ? ALIGN_RIGHT : ALIGN_LEFT;
  }
}
