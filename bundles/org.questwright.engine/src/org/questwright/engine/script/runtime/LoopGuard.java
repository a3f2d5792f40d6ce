package org.questwright.engine.script.runtime;

import org.questwright.engine.script.ScriptError;

/** Stops a script whose loops keep turning while the game stands still. */
public final class LoopGuard {
  /** How often loops may repeat between two ticks of the game, as in AGS. */
  public static final int TURNS = 150_000;

  /** AGS never stops a do loop, so here it may repeat this many times more. */
  private static final int DO_FACTOR = 1_000;

  private static final long ALLOWANCE = (long) TURNS * DO_FACTOR;
  private static final long UNLIMITED = Long.MAX_VALUE;

  private long left = ALLOWANCE;

  /** Counts a turn of a while or for loop. */
  public void turn() {
    spend(DO_FACTOR);
  }

  /** Counts a turn of a do loop. */
  public void turnOfDo() {
    spend(1);
  }

  /** Stops counting for a noloopcheck function, and returns what {@link #resume} needs. */
  public long suspend() {
    long before = left;
    left = UNLIMITED;
    return before;
  }

  /** Starts a count for a call from the engine, and returns what {@link #resume} needs. */
  public long restart() {
    long before = left;
    left = ALLOWANCE;
    return before;
  }

  /** Goes on with the count that was put aside. */
  public void resume(long before) {
    left = before;
  }

  /** Forgives the turns so far, because the game has moved on. */
  public void ticked() {
    left = Math.max(left, ALLOWANCE);
  }

  private void spend(int cost) {
    left -= cost;
    if (left < 0) {
      throw new ScriptError(
          "the script seems to hang: its loops keep repeating while the game stands still."
              + " Call Wait(1) in the loop, or mark the function noloopcheck if this is meant");
    }
  }
}
