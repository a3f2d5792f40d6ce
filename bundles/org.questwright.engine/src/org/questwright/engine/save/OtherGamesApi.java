package org.questwright.engine.save;

import org.questwright.engine.script.declare.ScriptApi;
import org.questwright.engine.script.declare.ScriptFunction;

/** Leaves this game for another. */
@ScriptApi
public final class OtherGamesApi {
  @ScriptFunction(name = "RunAGSGame", help = "Ends this game and starts another.")
  public native int runAgsGame(String filename, int mode, int data);
}
