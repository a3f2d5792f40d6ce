package org.questwright.engine.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plans walks: a search from cell to cell, whose way is then pulled taut. */
public final class Pathfinder {
  /** How far off the ground a walk may start, as coarse masks miss the edge by a little. */
  private static final int TOLERANCE = 3;

  private Pathfinder() {}

  /**
   * Plans a walk to the target, or else to the nearest point that can be reached.
   *
   * @return pairs of x and y from the start to the end, or none if there is nowhere to go
   */
  public static int[] find(Ground ground, Point from, Point target) {
    Optional<Point> footing = ground.nearest(from, TOLERANCE);
    if (footing.isEmpty()) {
      return new int[0];
    }
    Point start = footing.get();
    List<Point> corners = new ArrayList<>(List.of(from));
    if (ground.isClear(start, target)) {
      corners.addAll(List.of(start, target));
    } else {
      Point end = Island.nearest(ground, start, target);
      corners.addAll(Shortcuts.corners(ground, JumpSearch.between(ground, start, end)));
    }
    int[] points =
        corners.stream()
            .distinct()
            .flatMapToInt(point -> IntStream.of(point.x(), point.y()))
            .toArray();
    return points.length > 2 ? points : new int[0];
  }
}
