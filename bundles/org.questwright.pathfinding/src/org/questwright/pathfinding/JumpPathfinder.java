package org.questwright.pathfinding;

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
  public List<Point> find(WalkableGrid walkableGrid, Point start, Point target) {
    if (!walkableGrid.isOpen(start)) {
      return List.of();
    }
    if (new Ray(start, target).isClear(walkableGrid)) {
      return List.of(start, target);
    }
    if (walkableGrid.obstacleCount() > CROWD) {
      return throughCrowd(walkableGrid, start, target);
    }
    JumpSearch search = new JumpSearch(walkableGrid, start, target, AGS_WEIGHT);
    Point nearest = search.nearest();
    if (nearest.equals(target)) {
      return PathSmoother.corners(walkableGrid, search.cells(), 1);
    }
    return nearest.equals(start)
        ? List.of()
        : approach(walkableGrid, start, lastOpen(walkableGrid, nearest, target), target);
  }

  @Override
  public Point lastOpen(WalkableGrid walkableGrid, Point start, Point target) {
    Ray ray = new Ray(start, target);
    return ray.get(Math.max(0, ray.openCells(walkableGrid) - 1));
  }

  private static List<Point> throughCrowd(WalkableGrid walkableGrid, Point start, Point target) {
    Point goal =
        NearestCell.among(new ConnectedCells(walkableGrid, start).rows, target).orElseThrow();
    return goal.equals(start)
        ? List.of()
        : PathSmoother.corners(
            walkableGrid,
            new JumpSearch(walkableGrid, start, goal, CROWD_WEIGHT).cells(),
            CROWD_STRIDE);
  }

  /**
   * Heads for a goal in place of the target, but stops where the target is first at its nearest.
   */
  private static List<Point> approach(
      WalkableGrid walkableGrid, Point start, Point goal, Point target) {
    Ray ray = new Ray(start, goal);
    boolean straight = ray.isClear(walkableGrid);
    List<Point> cells =
        straight ? ray : new JumpSearch(walkableGrid, start, goal, AGS_WEIGHT).cells();
    Point end = Collections.min(cells, Comparator.comparingLong(target::squaredDistance));
    return straight || end.equals(start)
        ? List.of(start, end)
        : PathSmoother.corners(walkableGrid, cells.subList(0, cells.indexOf(end) + 1), 1);
  }
}
