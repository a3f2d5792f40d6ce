package org.questwright.engine.bindings.input;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.engine.input.Input;
import org.questwright.engine.world.CursorState;

/** The script constants of the mouse. */
public final class MouseEnums {
  private MouseEnums() {}

  /** What {@code on_mouse_click} gets. */
  @ScriptEnum(
      value = "MouseButton",
      help = "A button of the mouse, a click on an inventory item, or a turn of the wheel.")
  public static final class Buttons {
    @ScriptConstant(value = "eMouseNone", available = @Available(since = "3.6.0"))
    public static final int NONE = 0;

    @ScriptConstant("eMouseLeft")
    public static final int LEFT = Input.LEFT;

    @ScriptConstant("eMouseRight")
    public static final int RIGHT = Input.RIGHT;

    @ScriptConstant("eMouseMiddle")
    public static final int MIDDLE = Input.MIDDLE;

    @ScriptConstant("eMouseLeftInv")
    public static final int LEFT_ON_ITEM = 5;

    @ScriptConstant("eMouseRightInv")
    public static final int RIGHT_ON_ITEM = 6;

    @ScriptConstant("eMouseMiddleInv")
    public static final int MIDDLE_ON_ITEM = 7;

    @ScriptConstant("eMouseWheelNorth")
    public static final int WHEEL_UP = Input.WHEEL_UP;

    @ScriptConstant("eMouseWheelSouth")
    public static final int WHEEL_DOWN = Input.WHEEL_DOWN;

    private Buttons() {}
  }

  /** The names that buttons and cursor modes had before they were enums. */
  @ScriptEnum(
      value = "",
      available = @Available(legacy = Available.Legacy.OBJECTS),
      help = "Old names of mouse buttons and cursor modes.")
  public static final class OldNames {
    @ScriptConstant public static final int LEFT = Buttons.LEFT;
    @ScriptConstant public static final int RIGHT = Buttons.RIGHT;
    @ScriptConstant public static final int MIDDLE = Buttons.MIDDLE;
    @ScriptConstant public static final int LEFTINV = Buttons.LEFT_ON_ITEM;
    @ScriptConstant public static final int RIGHTINV = Buttons.RIGHT_ON_ITEM;
    @ScriptConstant public static final int WHEELNORTH = Buttons.WHEEL_UP;
    @ScriptConstant public static final int WHEELSOUTH = Buttons.WHEEL_DOWN;
    @ScriptConstant public static final int MODE_WALK = CursorState.WALK;
    @ScriptConstant public static final int MODE_LOOK = CursorState.LOOK;
    @ScriptConstant public static final int MODE_USE = CursorState.INTERACT;
    @ScriptConstant public static final int MODE_TALK = CursorState.TALK;
    @ScriptConstant public static final int MODE_USEINV = CursorState.USE_INVENTORY;
    @ScriptConstant public static final int MODE_PICKUP = CursorState.PICK_UP;

    private OldNames() {}
  }
}
