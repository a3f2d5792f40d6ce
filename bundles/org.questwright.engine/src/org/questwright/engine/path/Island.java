package org.questwright.engine.path;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** The ground that can be reached from one point. */
final class Island {
  private Island() {}

  /** Floods the island run by run, and returns its nearest point to a target. */
  static Point nearest(Ground ground, Point start, Point target) {
    Lanes flooded = new Lanes(ground.height);
    Deque<Point> seeds = new ArrayDeque<>();
    seeds.add(start);
    Point nearest = start;
    while (!seeds.isEmpty() && !nearest.equals(target)) {
      Point seed = seeds.remove();
      int y = seed.y();
      if (flooded.get(y).get(seed.x())) {
        continue;
      }
      BitSet row = ground.rows.get(y);
      int left = row.previousClearBit(seed.x()) + 1;
      int end = row.nextClearBit(seed.x());
      flooded.get(y).set(left, end);
      int x = Math.max(left, Math.min(end - 1, target.x()));
      if (target.squaredDistance(x, y) < target.squaredDistance(nearest.x(), nearest.y())) {
        nearest = new Point(x, y);
      }
      for (int beside = y - 1; beside <= y + 1; beside += 2) {
        BitSet runs = ground.rows.get(beside);
        for (int at = runs.nextSetBit(Math.max(0, left - 1));
            at >= 0 && at <= end;
            at = runs.nextSetBit(runs.nextClearBit(at))) {
          seeds.add(new Point(at, beside));
        }
      }
    }
    return nearest;
  }
}
