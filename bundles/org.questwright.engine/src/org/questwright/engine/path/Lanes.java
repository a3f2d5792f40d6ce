package org.questwright.engine.path;

import java.util.Arrays;
import java.util.BitSet;

/** The open cells of a grid as its rows, or as its columns, which are scanned a word at a time. */
final class Lanes {
  /** The result of a scan that ends at a wall. */
  static final int NONE = -1;

  private final BitSet[] lanes;
  private final BitSet outside = new BitSet();

  Lanes(int count) {
    lanes = new BitSet[count];
    Arrays.setAll(lanes, lane -> new BitSet());
  }

  /** Returns a lane's open cells, which are none beyond the grid. */
  BitSet get(int lane) {
    return lane >= 0 && lane < lanes.length ? lanes[lane] : outside;
  }

  void copyFrom(Lanes other) {
    for (int lane = 0; lane < lanes.length; lane++) {
      lanes[lane].clear();
      lanes[lane].or(other.lanes[lane]);
    }
  }

  /** Closes some cells in some lanes. Both ends are exclusive, and may lie beyond the grid. */
  void close(int firstLane, int endLane, int firstCell, int endCell) {
    int from = Math.max(0, firstCell);
    for (int lane = Math.max(0, firstLane);
        lane < Math.min(lanes.length, endLane) && from < endCell;
        lane++) {
      lanes[lane].clear(from, endCell);
    }
  }

  /**
   * Goes along a lane from an open cell, to the first at which a wall beside it ends, or to a goal.
   *
   * @param step 1 or -1
   * @param goal a cell of this lane, or {@link #NONE}
   */
  int scan(int lane, int from, int step, int goal) {
    int wall = step > 0 ? get(lane).nextClearBit(from) : get(lane).previousClearBit(from);
    int stop = wall;
    if (goal != NONE && isBetween(from, goal, stop)) {
      stop = goal;
    }
    for (int side = -1; side <= 1; side += 2) {
      int corner = endOfWall(get(lane + side), from + step, step);
      if (corner != NONE && isBetween(from, corner, stop)) {
        stop = corner;
      }
    }
    return stop == wall ? NONE : stop;
  }

  /** Returns the first closed cell that an open one follows. */
  private static int endOfWall(BitSet lane, int from, int step) {
    if (from < 0) {
      return NONE;
    }
    int open =
        step > 0
            ? lane.nextSetBit(lane.nextClearBit(from))
            : lane.previousSetBit(lane.previousClearBit(from));
    return open < 0 ? NONE : open - step;
  }

  private static boolean isBetween(int from, int cell, int to) {
    return from < cell && cell < to || to < cell && cell < from;
  }
}
