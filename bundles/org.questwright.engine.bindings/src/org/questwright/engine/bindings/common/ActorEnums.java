package org.questwright.engine.bindings.common;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/**
 * Declares the script enums that later versions of AGS added for characters, objects and dialogs.
 */
public final class ActorEnums {
  /** The loops of a walking view. */
  @ScriptEnum(
      value = "CharacterDirection",
      help = "Which way a character faces.",
      available = @Available(since = "3.4.0"))
  public static final class Heading {
    @ScriptConstant("eDirectionDown")
    public static final int DOWN = 0;

    @ScriptConstant("eDirectionLeft")
    public static final int LEFT = 1;

    @ScriptConstant("eDirectionRight")
    public static final int RIGHT = 2;

    @ScriptConstant("eDirectionUp")
    public static final int UP = 3;

    @ScriptConstant("eDirectionDownRight")
    public static final int DOWN_RIGHT = 4;

    @ScriptConstant("eDirectionUpRight")
    public static final int UP_RIGHT = 5;

    @ScriptConstant("eDirectionDownLeft")
    public static final int DOWN_LEFT = 6;

    @ScriptConstant("eDirectionUpLeft")
    public static final int UP_LEFT = 7;

    @ScriptConstant("eDirectionNone")
    public static final int NONE = Constants.Macros.SCR_NO_VALUE;

    private Heading() {}
  }

  /** Whether a change of view ends a walk. */
  @ScriptEnum(
      value = "StopMovementStyle",
      help = "Whether a change of view ends a walk.",
      available = @Available(since = "3.4.1"))
  public static final class Stopping {
    @ScriptConstant("eKeepMoving")
    public static final int KEEP_MOVING = 0;

    @ScriptConstant("eStopMoving")
    public static final int STOP_MOVING = 1;

    private Stopping() {}
  }

  /** What a search at a point may find. */
  @ScriptEnum(
      value = "HitTestOptions",
      help = "Whether a search at a point also finds what clicks do not.",
      available = @Available(since = "3.6.3"))
  public static final class Hit {
    @ScriptConstant("eHit_Any")
    public static final int ANY = 0;

    @ScriptConstant("eHit_Interactable")
    public static final int INTERACTABLE = 1;

    private Hit() {}

    public static boolean findsAny(int options) {
      return (options & INTERACTABLE) == 0;
    }
  }

  /** How dialog options are numbered. */
  @ScriptEnum(
      value = "DialogOptionsNumbering",
      help = "Whether number keys choose dialog options, and whether the numbers show.",
      available = @Available(since = "3.6.3"))
  public static final class Numbering {
    @ScriptConstant("eDialogOptNumbers_Disabled")
    public static final int DISABLED = -1;

    @ScriptConstant("eDialogOptNumbers_KeysOnly")
    public static final int KEYS_ONLY = 0;

    @ScriptConstant("eDialogOptNumbers_Display")
    public static final int DISPLAY = 1;

    private Numbering() {}
  }

  private ActorEnums() {}
}
