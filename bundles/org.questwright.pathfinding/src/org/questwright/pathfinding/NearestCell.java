package org.questwright.pathfinding;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for the open cell that is nearest to another cell. */
public final class NearestCell {
  private static final int CLOSE_REACH = 20;
  private static final int CLOSE_SPACING = 2;
  private static final int FAR_SPACING = 5;

  // AGS kept these first rows free for a status line.
  private static final int CLOSE_TOP = 10;
  private static final int FAR_TOP = 14;

  /** A test of a cell. */
  interface Filter {
    boolean accepts(int x, int y);
  }

  private NearestCell() {}

  /**
   * Tries every cell, as AGS does from 3.6.2 on. Of equally near ones it takes the one on the
   * smallest square around the cell, then the leftmost, then the topmost.
   */
  public static Optional<Point> exact(WalkableGrid walkableGrid, Point cell) {
    return among(walkableGrid.rows, cell);
  }

  static Optional<Point> among(ScanLines rows, Point cell) {
    if (cell.x() >= 0 && rows.get(cell.y()).get(cell.x())) {
      return Optional.of(cell);
    }
    Comparator<Point> order =
        Comparator.<Point>comparingLong(cell::squaredDistance)
            .thenComparingInt(other -> new BresenhamLine(cell, other).steps())
            .thenComparingInt(Point::x)
            .thenComparingInt(Point::y);
    return IntStream.range(0, rows.count())
        .boxed()
        .flatMap(y -> neighbours(rows.get(y), cell.x()).mapToObj(x -> new Point(x, y)))
        .min(order);
  }

  /**
   * Tries some of the cells within limits, as AGS does before 3.6.2: every second one close by, and
   * failing that every fifth of the room. It may miss a thin area.
   */
  public static Optional<Point> sampled(WalkableGrid walkableGrid, Point cell, Bounds limits) {
    Filter fits = (x, y) -> walkableGrid.isOpen(x, y) && limits.contains(x, y);
    Bounds close =
        Bounds.around(cell, CLOSE_REACH)
            .within(new Bounds(0, CLOSE_TOP, walkableGrid.width, walkableGrid.height));
    return sample(close, CLOSE_SPACING, cell, fits)
        .or(
            () ->
                sample(
                    new Bounds(0, FAR_TOP, walkableGrid.width, walkableGrid.height),
                    FAR_SPACING,
                    cell,
                    fits));
  }

  /** Tries evenly spaced cells column by column, and compares distances in whole cells. */
  static Optional<Point> sample(Bounds bounds, int spacing, Point cell, Filter filter) {
    Optional<Point> nearest = Optional.empty();
    long least = Long.MAX_VALUE;
    for (int x = bounds.left(); x < bounds.right(); x += spacing) {
      for (int y = bounds.top(); y < bounds.bottom(); y += spacing) {
        if (filter.accepts(x, y)) {
          long distance = (long) Math.sqrt(cell.squaredDistance(x, y));
          if (distance < least) {
            least = distance;
            nearest = Optional.of(new Point(x, y));
          }
        }
      }
    }
    return nearest;
  }

  /** Returns a row's nearest open cell on either side of a column. */
  private static IntStream neighbours(BitSet row, int x) {
    return IntStream.of(row.previousSetBit(Math.max(-1, x)), row.nextSetBit(Math.max(0, x)))
        .filter(found -> found >= 0);
  }
}
