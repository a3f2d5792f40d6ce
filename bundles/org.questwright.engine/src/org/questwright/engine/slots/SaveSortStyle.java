package org.questwright.engine.slots;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** What saved games are sorted by. */
@ScriptEnum(
    value = "SaveGameSortStyle",
    help = "What a list of saved games is sorted by.",
    available = @Available(since = "3.6.2"))
public final class SaveSortStyle {
  @ScriptConstant("eSaveGameSort_None")
  public static final int NONE = 0;

  @ScriptConstant("eSaveGameSort_Number")
  public static final int NUMBER = 1;

  @ScriptConstant("eSaveGameSort_Time")
  public static final int TIME = 2;

  @ScriptConstant("eSaveGameSort_Description")
  public static final int DESCRIPTION = 3;

  private SaveSortStyle() {}
}
