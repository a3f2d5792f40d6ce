package org.questwright.engine.path;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Plans walks as AGS does from 3.5 on: by jump point search, whose way is then pulled taut. */
public final class JumpPathfinder implements Pathfinder {
  /** AGS weighs the cost so far double, so it searches nearly as far backwards as forwards. */
  private static final float AGS_WEIGHT = 2;

  /**
   * Among more obstacles than this, searching as AGS does can take longer than a tick. The search
   * then heads for the target, and finds a way that is nearly as short.
   */
  private static final int CROWD = 32;

  private static final float CROWD_WEIGHT = 0.9f;
  private static final int CROWD_STRIDE = 32;

  @Override
  public List<Point> find(Ground ground, Point start, Point target) {
    if (!ground.isOpen(start)) {
      return List.of();
    }
    if (new Ray(start, target).isClear(ground)) {
      return List.of(start, target);
    }
    if (ground.obstacleCount() > CROWD) {
      return throughCrowd(ground, start, target);
    }
    JumpSearch search = new JumpSearch(ground, start, target, AGS_WEIGHT);
    Point nearest = search.nearest();
    if (nearest.equals(target)) {
      return Shortcuts.corners(ground, search.cells(), 1);
    }
    return nearest.equals(start)
        ? List.of()
        : approach(ground, start, lastOpen(ground, nearest, target), target);
  }

  @Override
  public Point lastOpen(Ground ground, Point start, Point target) {
    Ray ray = new Ray(start, target);
    return ray.get(Math.max(0, ray.openCells(ground) - 1));
  }

  private static List<Point> throughCrowd(Ground ground, Point start, Point target) {
    Point goal = Nearest.among(new Island(ground, start).rows, target).orElseThrow();
    return goal.equals(start)
        ? List.of()
        : Shortcuts.corners(
            ground, new JumpSearch(ground, start, goal, CROWD_WEIGHT).cells(), CROWD_STRIDE);
  }

  /**
   * Heads for a goal in place of the target, but stops where the target is first at its nearest.
   */
  private static List<Point> approach(Ground ground, Point start, Point goal, Point target) {
    Ray ray = new Ray(start, goal);
    boolean straight = ray.isClear(ground);
    List<Point> cells = straight ? ray : new JumpSearch(ground, start, goal, AGS_WEIGHT).cells();
    Point end = Collections.min(cells, Comparator.comparingLong(target::squaredDistance));
    return straight || end.equals(start)
        ? List.of(start, end)
        : Shortcuts.corners(ground, cells.subList(0, cells.indexOf(end) + 1), 1);
  }
}
