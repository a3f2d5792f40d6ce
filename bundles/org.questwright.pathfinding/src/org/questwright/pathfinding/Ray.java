package org.questwright.pathfinding;

import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * The cells of a straight line, as AGS traces it from 3.5 on: from centre to centre, in 65536ths of
 * a cell. It does not slip between two closed cells that touch at a corner.
 */
final class Ray extends AbstractList<Point> implements RandomAccess {
  private static final int FRACTION_BITS = 16;
  private static final long HALF = 1 << FRACTION_BITS - 1;

  private final Point from;
  private final int steps;
  private final long slopeX;
  private final long slopeY;

  Ray(Point from, Point to) {
    this.from = from;
    steps = new BresenhamLine(from, to).steps();
    slopeX = ((long) to.x() - from.x() << FRACTION_BITS) / Math.max(1, steps);
    slopeY = ((long) to.y() - from.y() << FRACTION_BITS) / Math.max(1, steps);
  }

  @Override
  public int size() {
    return steps + 1;
  }

  @Override
  public Point get(int step) {
    return new Point(x(step), y(step));
  }

  boolean isClear(WalkableGrid walkableGrid) {
    return openCells(walkableGrid) == size();
  }

  /** Returns how many of its cells are passed before something is in the way. */
  int openCells(WalkableGrid walkableGrid) {
    int lastX = from.x();
    int lastY = from.y();
    for (int step = 0; step <= steps; step++) {
      int x = x(step);
      int y = y(step);
      if (!walkableGrid.isOpen(x, y)
          || x != lastX
              && y != lastY
              && !walkableGrid.isOpen(x, lastY)
              && !walkableGrid.isOpen(lastX, y)) {
        return step;
      }
      lastX = x;
      lastY = y;
    }
    return size();
  }

  private int x(int step) {
    return from.x() + (int) (HALF + slopeX * step >> FRACTION_BITS);
  }

  private int y(int step) {
    return from.y() + (int) (HALF + slopeY * step >> FRACTION_BITS);
  }
}
