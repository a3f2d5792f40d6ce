package org.questwright.script.runtime;

/**
 * Stops a script whose loops run too many times without a game tick, as it has probably hung. As in
 * AGS, each call from the engine or from another script has a count of its own.
 */
public final class LoopGuard {
  /** How often loops may repeat between two ticks of the game, as in AGS. */
  public static final int TURNS = 150_000;

  /** AGS never stops a do loop, so here it may repeat this many times more. */
  private static final int DO_FACTOR = 1_000;

  private static final int ALLOWANCE = TURNS * DO_FACTOR;
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private int left = ALLOWANCE;
  private int ticks;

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
    return replace(UNLIMITED);
  }

  /** Starts a count for a call from the engine, and returns what {@link #resume} needs. */
  public long restart() {
    return replace(ALLOWANCE);
  }

  /** Starts a count for a call of another script, which noloopcheck still covers. */
  public long enter() {
    return replace(Math.max(left, ALLOWANCE));
  }

  /** Goes on with the count that was put aside, unless the game has moved on since. */
  public void resume(long before) {
    left =
        (int) (before >> Integer.SIZE) == ticks ? (int) before : Math.max((int) before, ALLOWANCE);
  }

  /** Forgives the turns so far, because the game has moved on. */
  public void ticked() {
    ticks++;
    left = Math.max(left, ALLOWANCE);
  }

  private long replace(int allowance) {
    long before = (long) ticks << Integer.SIZE | Integer.toUnsignedLong(left);
    left = allowance;
    return before;
  }

  private void spend(int cost) {
    if (left != UNLIMITED) {
      left -= cost;
    }
    if (left < 0) {
      throw new ScriptError(
          "the script seems to hang: its loops keep repeating while the game stands still."
              + " Call Wait(1) in the loop, or mark the function noloopcheck if this is meant");
    }
  }
}
