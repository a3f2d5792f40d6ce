package org.questwright.pathfinding;

import java.util.BitSet;

/** The cells that AGS searches before 3.5: every third, or every second in a narrow area. */
final class Lattice {
  static final int WIDE = 3;
  static final int NARROW = 2;

  /** An area is narrow if its runs of cells, across and down, are on average shorter than this. */
  private static final int NARROW_RUN = 6;

  private static final int AREAS = 256;

  private final WalkableGrid walkableGrid;
  private final int[] runs = new int[AREAS];
  private final int[] cells = new int[AREAS];
  private int runArea;
  private int runLength;

  Lattice(WalkableGrid walkableGrid) {
    this.walkableGrid = walkableGrid;
    // The rows and then the columns count as one strip, so a run goes on from one to the next.
    countLanes(walkableGrid.rows, walkableGrid.width, true);
    countLanes(walkableGrid.columns, walkableGrid.height, false);
  }

  /** Returns how far a cell's neighbours are from it. */
  int spacingAt(Point cell) {
    int area = walkableGrid.areaAt(cell.x(), cell.y());
    return area != 0 && cells[area] < NARROW_RUN * runs[area] ? NARROW : WIDE;
  }

  /** Returns a corner of the square that a cell is in: clockwise, the first that is not a wall. */
  Point cornerNear(Point cell) {
    int spacing = spacingAt(cell);
    int left = cell.x() - cell.x() % spacing;
    int top = cell.y() - cell.y() % spacing;
    int right = left + spacing;
    int bottom = top + spacing;
    if (!isWall(left, top)) {
      return new Point(left, top);
    }
    if (!isWall(right, top) || bottom >= walkableGrid.height) {
      return new Point(right, top);
    }
    return new Point(isWall(right, bottom) ? left : right, bottom);
  }

  /** A stretch of closed cells only ends a run, so it counts as one cell. */
  private void countLanes(ScanLines lanes, int length, boolean across) {
    for (int lane = 0; lane < lanes.count(); lane++) {
      BitSet open = lanes.get(lane);
      int at = 0;
      for (int start = open.nextSetBit(0); start >= 0; start = open.nextSetBit(at)) {
        if (start > at) {
          count(0);
        }
        int end = open.nextClearBit(start);
        for (at = start; at < end; at++) {
          count(across ? walkableGrid.areaOfOpen(at, lane) : walkableGrid.areaOfOpen(lane, at));
        }
      }
      if (at < length) {
        count(0);
      }
    }
  }

  private void count(int area) {
    if (area != runArea) {
      runs[runArea]++;
      cells[runArea] += runLength;
      runArea = area;
      runLength = 0;
    }
    runLength++;
  }

  private boolean isWall(int x, int y) {
    return x < walkableGrid.width && !walkableGrid.isOpen(x, y);
  }
}
