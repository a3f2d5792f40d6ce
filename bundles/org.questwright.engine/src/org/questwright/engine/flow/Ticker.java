package org.questwright.engine.flow;

/** The game loop, as it looks to the calls that run it from inside a script. */
public interface Ticker {
  /** Runs one tick of the game. */
  void tick();

  /**
   * Runs one tick for a script that waits for something to move. Things move even in a pause, which
   * the player could never end, unless {@code repeatedly_execute_always} began it.
   */
  void tickForMotion();

  /** Runs one tick, and leaves its clicks and keys for the caller to take. */
  void tickWithoutControls();

  /** Lets a tick pass with the world standing still. Its clicks and keys are the caller's. */
  void tickFrozen();
}
