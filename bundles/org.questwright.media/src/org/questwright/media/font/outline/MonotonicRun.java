package org.questwright.media.font.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A part of a contour that only rises or only falls, with the places where it crosses the middle
 * lines of the pixel rows. Those lines lie at whole pixels.
 */
final class MonotonicRun {
  final boolean rises;
  final int firstRow;
  final int lastRow;

  /** The slope after this one in its contour, among those that cross a row. */
  MonotonicRun next = this;

  /** Both ends of each side that is not level, from the lowest. */
  private final List<OutlinePoint> corners;

  /** The index of the lower end of the side that was crossed last. */
  private int reached;

  private MonotonicRun(List<OutlinePoint> path, boolean rises) {
    this.rises = rises;
    corners = new ArrayList<>(path);
    if (!rises) {
      Collections.reverse(corners);
    }
    firstRow = Scale.ceilPixels(corners.get(0).y());
    lastRow = Scale.floorPixels(corners.get(corners.size() - 1).y());
  }

  /** Cuts a closed polygon at its highest and lowest corners. */
  static List<MonotonicRun> of(List<OutlinePoint> polygon) {
    List<MonotonicRun> slopes = new ArrayList<>();
    int sides = polygon.size() - 1;
    int start = firstTurn(polygon);
    List<OutlinePoint> path = new ArrayList<>();
    int sense = 0;
    for (int i = start; i < start + sides; i++) {
      OutlinePoint from = polygon.get(i % sides);
      OutlinePoint to = polygon.get(i % sides + 1);
      int step = Integer.signum(to.y() - from.y());
      if (step == 0) {
        continue;
      }
      if (step != sense && !path.isEmpty()) {
        slopes.add(new MonotonicRun(path, sense > 0));
        path.clear();
      }
      sense = step;
      path.add(from);
      path.add(to);
    }
    if (!path.isEmpty()) {
      slopes.add(new MonotonicRun(path, sense > 0));
    }
    slopes.removeIf(slope -> slope.firstRow > slope.lastRow);
    for (int i = 0; i < slopes.size(); i++) {
      slopes.get(i).next = slopes.get((i + 1) % slopes.size());
    }
    return slopes;
  }

  /** Returns the index of a lowest corner, where a slope is sure to start. */
  private static int firstTurn(List<OutlinePoint> polygon) {
    int lowest = 0;
    for (int i = 1; i < polygon.size(); i++) {
      if (polygon.get(i).y() < polygon.get(lowest).y()) {
        lowest = i;
      }
    }
    return lowest;
  }

  /** Returns where this slope crosses a row. Rows must be asked for from the bottom up. */
  int crossing(int row) {
    int y = row * Scale.PIXEL;
    // Where a level side lies on the row, the contour crosses at the end of that side.
    int passed = rises ? y : y - 1;
    while (reached + 2 < corners.size() && corners.get(reached + 1).y() <= passed) {
      reached += 2;
    }
    OutlinePoint low = corners.get(reached);
    OutlinePoint high = corners.get(reached + 1);
    OutlinePoint from = rises ? low : high;
    long dx = high.x() - low.x();
    int dy = high.y() - low.y();
    // AGS cuts off the fraction at the side's first row, and again for the rest of the way.
    int first = (rises ? Scale.ceilPixels(from.y()) : Scale.floorPixels(from.y())) * Scale.PIXEL;
    return from.x() + (int) (dx * (first - from.y()) / dy) + (int) (dx * (y - first) / dy);
  }
}
