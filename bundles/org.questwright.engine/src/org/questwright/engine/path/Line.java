package org.questwright.engine.path;

/** The points of a straight line. Planning and walking share them, so a walk stays on its plan. */
public final class Line {
  private Line() {}

  public static int steps(int across, int down) {
    return Math.max(Math.abs(across), Math.abs(down));
  }

  /** Returns how much of a distance has been covered after some of a line's steps. */
  public static int offset(int distance, int step, int steps) {
    return steps == 0 ? 0 : (int) Math.floorDiv(2L * distance * step + steps, 2L * steps);
  }
}
