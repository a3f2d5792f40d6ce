package org.questwright.engine.flow;

import org.questwright.engine.world.World;

/**
 * The exception that ends a game in order to start another. It unwinds whatever scripts are
 * running.
 */
public final class GameChange extends RuntimeException {
  private final String game;
  private final int data;
  private final int[] globalInts;

  public GameChange(String game, int data, int[] globalInts) {
    super(null, null, false, false);
    this.game = game;
    this.data = data;
    this.globalInts = globalInts.clone();
  }

  /** Returns the name of an inner game, or an empty one for the outer game. */
  public String game() {
    return game;
  }

  /** Gives the next game's world what the last one has left for it. */
  public void deliverTo(World world) {
    world.variables.previousGameData = data;
    System.arraycopy(globalInts, 0, world.globalInts, 0, globalInts.length);
  }
}
