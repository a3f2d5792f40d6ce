package org.questwright.engine.flow;

import java.util.function.BooleanSupplier;

/** The part of the game loop that blocking script calls use, to run ticks while they wait. */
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

  /**
   * Lets a tick pass with the world standing still. Its clicks and keys are the caller's.
   *
   * @param interrupted is asked once the input has arrived. If it says so, the tick is not used up:
   *     whatever runs next goes on with it
   * @return its answer
   */
  boolean tickFrozen(BooleanSupplier interrupted);
}
