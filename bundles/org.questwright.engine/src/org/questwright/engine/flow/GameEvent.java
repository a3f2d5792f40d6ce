package org.questwright.engine.flow;

import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** What {@code on_event} is told of. */
@ScriptEnum(value = "EventType", help = "What on_event is told of.")
public final class GameEvent {
  @ScriptConstant("eEventLeaveRoom")
  public static final int LEAVE_ROOM = 1;

  @ScriptConstant("eEventEnterRoomBeforeFadein")
  public static final int ENTER_ROOM = 2;

  @ScriptConstant("eEventGotScore")
  public static final int GOT_SCORE = 4;

  @ScriptConstant("eEventGUIMouseDown")
  public static final int GUI_MOUSE_DOWN = 5;

  @ScriptConstant("eEventGUIMouseUp")
  public static final int GUI_MOUSE_UP = 6;

  @ScriptConstant("eEventAddInventory")
  public static final int ADD_INVENTORY = 7;

  @ScriptConstant("eEventLoseInventory")
  public static final int LOSE_INVENTORY = 8;

  @ScriptConstant("eEventRestoreGame")
  public static final int RESTORE_GAME = 9;

  private GameEvent() {}
}
