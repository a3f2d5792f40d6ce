package org.questwright.engine.flow;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** The events that the engine passes to the script function {@code on_event}. */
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

  @ScriptConstant(value = "eEventEnterRoomAfterFadein", available = @Available(since = "3.6.0"))
  public static final int AFTER_FADE_IN = 10;

  @ScriptConstant(value = "eEventLeaveRoomAfterFadeout", available = @Available(since = "3.6.1"))
  public static final int AFTER_FADE_OUT = 11;

  @ScriptConstant(value = "eEventGameSaved", available = @Available(since = "3.6.1"))
  public static final int GAME_SAVED = 12;

  @ScriptConstant(value = "eEventDialogStart", available = @Available(since = "3.6.2"))
  public static final int DIALOG_START = 13;

  @ScriptConstant(value = "eEventDialogStop", available = @Available(since = "3.6.2"))
  public static final int DIALOG_STOP = 14;

  @ScriptConstant(value = "eEventDialogRun", available = @Available(since = "3.6.2"))
  public static final int DIALOG_RUN = 15;

  @ScriptConstant(value = "eEventDialogOptionsOpen", available = @Available(since = "3.6.2"))
  public static final int OPTIONS_OPEN = 16;

  @ScriptConstant(value = "eEventDialogOptionsClose", available = @Available(since = "3.6.2"))
  public static final int OPTIONS_CLOSE = 17;

  @ScriptConstant(value = "eEventSavesScanComplete", available = @Available(since = "3.6.2"))
  public static final int SAVES_SCANNED = 18;

  @ScriptConstant(value = "eEventUserEvent", available = @Available(since = "3.6.2"))
  public static final int USER = 10000;

  private GameEvent() {}
}
