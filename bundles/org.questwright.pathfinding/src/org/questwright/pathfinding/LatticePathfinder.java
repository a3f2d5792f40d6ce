package org.questwright.pathfinding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plans walks as AGS does before 3.5: by a search over every second or third cell, and where that
 * fails by feeling along the walls. A way may cross a thin wall, and end a little short of the
 * nearest cell.
 */
public final class LatticePathfinder implements Pathfinder {
  private static final int CLOSE_REACH = 50;
  private static final int FAR_SPACING = 5;

  private final int closeSpacing;

  /** Takes the spacing of the cells that are tried around a target that cannot be reached. */
  public LatticePathfinder(int closeSpacing) {
    this.closeSpacing = closeSpacing;
  }

  @Override
  public List<Point> find(WalkableGrid walkableGrid, Point start, Point target) {
    if (start.equals(target) || !walkableGrid.isOpen(start)) {
      return List.of();
    }
    if (new BresenhamLine(start, target).isClear(walkableGrid)) {
      return List.of(start, target);
    }
    return goalFor(walkableGrid, start, target)
        .filter(goal -> !goal.equals(start))
        .flatMap(goal -> plan(walkableGrid, start, goal))
        .orElse(List.of());
  }

  @Override
  public Point lastOpen(WalkableGrid walkableGrid, Point start, Point target) {
    BresenhamLine line = new BresenhamLine(start, target);
    int last = Math.max(0, line.openCells(walkableGrid) - 1);
    return new Point(line.x(last), line.y(last));
  }

  /** Returns the target if it can be reached, or else a cell near it that can. */
  private Optional<Point> goalFor(WalkableGrid walkableGrid, Point start, Point target) {
    ConnectedCells connectedCells = new ConnectedCells(walkableGrid, start);
    if (connectedCells.contains(target.x(), target.y())) {
      return Optional.of(target);
    }
    Bounds room = new Bounds(0, 0, walkableGrid.width - 1, walkableGrid.height - 1);
    Bounds close = Bounds.around(target, CLOSE_REACH).within(room);
    return NearestCell.sample(close, closeSpacing, target, connectedCells::contains)
        .or(() -> NearestCell.sample(room, FAR_SPACING, target, connectedCells::contains));
  }

  private static Optional<List<Point>> plan(WalkableGrid walkableGrid, Point start, Point goal) {
    return LatticeSearch.trail(walkableGrid, start, goal)
        .map(trail -> withEnd(corners(walkableGrid, start, trail, goal), goal))
        .or(() -> feelWay(walkableGrid, start, goal, true))
        .or(() -> feelWay(walkableGrid, start, goal, false));
  }

  private static Optional<List<Point>> feelWay(
      WalkableGrid walkableGrid, Point start, Point goal, boolean clockwise) {
    return WallFollower.trail(walkableGrid, start, goal, clockwise)
        .map(
            trail -> {
              int last = trail.size() - 1;
              List<Point> corners = corners(walkableGrid, start, trail.subList(0, last), goal);
              corners.add(trail.get(last));
              return withEnd(corners, goal);
            });
  }

  /** Goes from each corner to the farthest cell of a trail that can be seen from there. */
  private static List<Point> corners(
      WalkableGrid walkableGrid, Point start, List<Point> trail, Point goal) {
    List<Point> corners = new ArrayList<>(List.of(start));
    Point corner = start;
    for (int next = 0; next < trail.size(); ) {
      int seen = trail.size() - 1;
      while (seen >= next && !new BresenhamLine(corner, trail.get(seen)).isClear(walkableGrid)) {
        seen--;
      }
      if (seen < next && new BresenhamLine(corner, goal).isClear(walkableGrid)) {
        break;
      }
      // Where nothing can be seen, the walk goes on to the next cell all the same.
      seen = Math.max(seen, next);
      corner = trail.get(seen);
      corners.add(corner);
      next = seen + 1;
    }
    return corners;
  }

  private static List<Point> withEnd(List<Point> corners, Point end) {
    if (!corners.get(corners.size() - 1).equals(end)) {
      corners.add(end);
    }
    return corners;
  }
}
