package org.questwright.engine;

import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.script.Program;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;

/** One run of a game. */
public final class Engine {
  public Engine(Game game, Assets assets, Program program, Frontend frontend, RunOptions options) {}

  /**
   * Plays until the game quits or the frontend closes.
   *
   * @throws ScriptError if a script fails
   * @throws InputException if a file that the game needs is missing or damaged
   */
  public void run() throws InputException {
    throw new UnsupportedOperationException("the game loop is not built yet");
  }
}
