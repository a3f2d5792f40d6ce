package org.questwright.engine.bindings.common;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.engine.world.Alignments;

/** Declares the script enums and macros that concern the game as a whole. */
public final class Constants {

  /** Numbers with a special meaning. */
  @ScriptEnum(value = "", help = "Numbers with a special meaning.")
  public static final class Macros {
    @ScriptConstant public static final int SCR_NO_VALUE = 31998;
    @ScriptConstant public static final int FOLLOW_EXACTLY = 32766;
    @ScriptConstant public static final int NARRATOR = -1;
    @ScriptConstant public static final int DIALOG_PARSER_SELECTED = -3053;

    @ScriptConstant(available = @Available(since = "3.3.0"))
    public static final int PALETTE_SIZE = 256;

    @ScriptConstant(available = @Available(since = "3.3.0"))
    public static final int MAX_ROOM_OBJECTS = 40;

    @ScriptConstant(available = @Available(since = "3.3.0"))
    public static final int MAX_LEGACY_GLOBAL_VARS = 50;

    @ScriptConstant(available = @Available(since = "3.3.0"))
    public static final int MAX_LISTBOX_SAVED_GAMES = 50;

    @ScriptConstant(available = @Available(since = "3.6.2"))
    public static final int MAX_LEGACY_SAVED_GAMES = 50;

    private Macros() {}
  }

  /** The kind of thing that is at a point. */
  @ScriptEnum(value = "LocationType", help = "The kind of thing that is at a point.")
  public static final class Location {
    @ScriptConstant("eLocationNothing")
    public static final int NOTHING = 0;

    @ScriptConstant("eLocationHotspot")
    public static final int HOTSPOT = 1;

    @ScriptConstant("eLocationCharacter")
    public static final int CHARACTER = 2;

    @ScriptConstant("eLocationObject")
    public static final int OBJECT = 3;

    private Location() {}
  }

  /** How one room gives way to the next. */
  @ScriptEnum(value = "TransitionStyle", help = "How one room gives way to the next.")
  public static final class Transition {
    @ScriptConstant("eTransitionFade")
    public static final int TRANSITION_FADE = 0;

    @ScriptConstant("eTransitionInstant")
    public static final int TRANSITION_INSTANT = 1;

    @ScriptConstant("eTransitionDissolve")
    public static final int TRANSITION_DISSOLVE = 2;

    @ScriptConstant("eTransitionBoxout")
    public static final int TRANSITION_BOXOUT = 3;

    @ScriptConstant("eTransitionCrossfade")
    public static final int TRANSITION_CROSSFADE = 4;

    private Transition() {}
  }

  /** What skips a cutscene. */
  @ScriptEnum(value = "CutsceneSkipType", help = "What skips a cutscene.")
  public static final class CutsceneSkip {
    @ScriptConstant("eSkipESCOnly")
    public static final int ESCAPE = 1;

    @ScriptConstant("eSkipAnyKey")
    public static final int KEY = 2;

    @ScriptConstant("eSkipMouseClick")
    public static final int CLICK = 3;

    @ScriptConstant("eSkipAnyKeyOrMouseClick")
    public static final int KEY_OR_CLICK = 4;

    @ScriptConstant("eSkipESCOrRightButton")
    public static final int ESCAPE_OR_RIGHT = 5;

    @ScriptConstant(value = "eSkipScriptOnly", available = @Available(since = "3.5.0"))
    public static final int SCRIPT_ONLY = 6;

    private CutsceneSkip() {}
  }

  /** Whether a dialog option is on offer. */
  @ScriptEnum(value = "DialogOptionState", help = "Whether a dialog option is on offer.")
  public static final class OptionState {
    @ScriptConstant("eOptionOff")
    public static final int OPTION_OFF = 0;

    @ScriptConstant("eOptionOn")
    public static final int OPTION_ON = 1;

    @ScriptConstant("eOptionOffForever")
    public static final int OPTION_OFF_FOREVER = 2;

    private OptionState() {}
  }

  /** Whether the player character speaks the chosen option. */
  @ScriptEnum(
      value = "DialogOptionSayStyle",
      help = "Whether the player character speaks the chosen option.")
  public static final class OptionSay {
    @ScriptConstant("eSayUseOptionSetting")
    public static final int SAY_USE_OPTION_SETTING = 1;

    @ScriptConstant("eSayAlways")
    public static final int SAY_ALWAYS = 2;

    @ScriptConstant("eSayNever")
    public static final int SAY_NEVER = 3;

    private OptionSay() {}
  }

  /** How speech is shown. */
  @ScriptEnum(value = "eSpeechStyle", help = "How speech is shown.")
  public static final class Speaking {
    @ScriptConstant("eSpeechLucasarts")
    public static final int SPEECH_LUCASARTS = 0;

    @ScriptConstant("eSpeechSierra")
    public static final int SPEECH_SIERRA = 1;

    @ScriptConstant("eSpeechSierraWithBackground")
    public static final int SPEECH_SIERRA_WITH_BACKGROUND = 2;

    @ScriptConstant("eSpeechFullScreen")
    public static final int SPEECH_FULL_SCREEN = 3;

    private Speaking() {}
  }

  /** What ends a line of speech. */
  @ScriptEnum(
      value = "SkipSpeechStyle",
      help = "What ends a line of speech.",
      available = @Available(since = "3.3.0"))
  public static final class SpeechSkip {
    @ScriptConstant(value = "eSkipNone", available = @Available(since = "3.6.0"))
    public static final int SKIP_NONE = -1;

    @ScriptConstant("eSkipKeyMouseTime")
    public static final int SKIP_KEY_MOUSE_TIME = 0;

    @ScriptConstant("eSkipKeyTime")
    public static final int SKIP_KEY_TIME = 1;

    @ScriptConstant("eSkipTime")
    public static final int SKIP_TIME = 2;

    @ScriptConstant("eSkipKeyMouse")
    public static final int SKIP_KEY_MOUSE = 3;

    @ScriptConstant("eSkipMouseTime")
    public static final int SKIP_MOUSE_TIME = 4;

    @ScriptConstant("eSkipKey")
    public static final int SKIP_KEY = 5;

    @ScriptConstant("eSkipMouse")
    public static final int SKIP_MOUSE = 6;

    private SpeechSkip() {}
  }

  /** The kind of computer that the game runs on. */
  @ScriptEnum(value = "eOperatingSystem", help = "The kind of computer that the game runs on.")
  public static final class Platform {
    @ScriptConstant("eOSDOS")
    public static final int DOS = 1;

    @ScriptConstant("eOSWindows")
    public static final int WINDOWS = 2;

    @ScriptConstant("eOSLinux")
    public static final int LINUX = 3;

    @ScriptConstant("eOSMacOS")
    public static final int MAC = 4;

    @ScriptConstant(value = "eOSAndroid", available = @Available(since = "3.3.5"))
    public static final int ANDROID = 5;

    @ScriptConstant(value = "eOSiOS", available = @Available(since = "3.3.5"))
    public static final int IOS = 6;

    @ScriptConstant(value = "eOSPSP", available = @Available(since = "3.3.5"))
    public static final int PSP = 7;

    @ScriptConstant(value = "eOSWeb", available = @Available(since = "3.6.0"))
    public static final int WEB = 8;

    @ScriptConstant(value = "eOSFreeBSD", available = @Available(since = "3.6.0"))
    public static final int FREE_BSD = 9;

    private Platform() {}
  }

  /** The names that enums replaced. */
  @ScriptEnum(
      value = "",
      help = "The names that enums replaced.",
      available = @Available(legacy = Available.Legacy.OBJECTS))
  public static final class OldNames {
    @ScriptConstant public static final int SPEECH_LUCASARTS = 0;
    @ScriptConstant public static final int SPEECH_SIERRA = 1;
    @ScriptConstant public static final int SPEECH_SIERRABKGRND = 2;
    @ScriptConstant public static final int SPEECH_FULLSCREEN = 3;
    @ScriptConstant public static final int TRANSITION_FADE = 0;
    @ScriptConstant public static final int TRANSITION_INSTANT = 1;
    @ScriptConstant public static final int TRANSITION_DISSOLVE = 2;
    @ScriptConstant public static final int TRANSITION_BOXOUT = 3;
    @ScriptConstant public static final int TRANSITION_CROSSFADE = 4;
    @ScriptConstant public static final int ALIGN_LEFT = 1;
    @ScriptConstant public static final int ALIGN_CENTRE = 2;
    @ScriptConstant public static final int ALIGN_CENTER = 2;

    // Of two macros with one name, the first that a game sees counts.
    @ScriptConstant(value = "ALIGN_RIGHT", available = @Available(since = "3.5.0"))
    public static final int LATER_ALIGN_RIGHT = Alignments.Side.RIGHT;

    @ScriptConstant public static final int ALIGN_RIGHT = 3;

    @ScriptConstant public static final int LEAVE_ROOM = 1;
    @ScriptConstant public static final int ENTER_ROOM = 2;
    @ScriptConstant public static final int EGO_DIES = 3;
    @ScriptConstant public static final int GOT_SCORE = 4;
    @ScriptConstant public static final int GUI_MDOWN = 5;
    @ScriptConstant public static final int GUI_MUP = 6;
    @ScriptConstant public static final int ADD_INVENTORY = 7;
    @ScriptConstant public static final int LOSE_INVENTORY = 8;
    @ScriptConstant public static final int RESTORE_GAME = 9;

    private OldNames() {}
  }

  private Constants() {}
}
