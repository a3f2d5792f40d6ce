package org.questwright.pathfinding;

import java.util.ArrayList;
import java.util.List;

/** Turns a chain of neighbouring cells into a few straight legs. */
final class PathSmoother {
  private PathSmoother() {}

  /**
   * Returns the cells at which the way starts, turns and ends.
   *
   * @param stride 1 to try every cell as AGS does, or more to pass over some
   */
  static List<Point> corners(WalkableGrid walkableGrid, List<Point> cells, int stride) {
    List<Point> corners = new ArrayList<>(List.of(cells.get(0)));
    int leap = stride;
    for (int seen = 1; seen + 1 < cells.size(); ) {
      int next = Math.min(seen + leap, cells.size() - 1);
      if (new Ray(corners.get(corners.size() - 1), cells.get(next)).isClear(walkableGrid)) {
        seen = next;
      } else if (leap > 1) {
        leap /= 2;
      } else {
        corners.add(cells.get(seen++));
        leap = stride;
      }
    }
    corners.add(cells.get(cells.size() - 1));
    // Going as far as can be seen overshoots a corner, so each turn is then made earlier.
    for (int i = corners.size() - 2; i > 0; i--) {
      Point turn =
          earliestTurn(
              walkableGrid, corners.get(i - 1), corners.get(i), corners.get(i + 1), stride);
      if (turn.equals(corners.get(i - 1))) {
        corners.remove(i);
      } else {
        corners.set(i, turn);
      }
    }
    return corners;
  }

  /** Returns the first cell of a leg from which the end of the next leg can be seen. */
  private static Point earliestTurn(
      WalkableGrid walkableGrid, Point from, Point turn, Point to, int stride) {
    Ray leg = new Ray(from, turn);
    for (int step = 0; step < leg.size(); step += stride) {
      Point cell = leg.get(step);
      if (new Ray(cell, to).isClear(walkableGrid) && new Ray(from, cell).isClear(walkableGrid)) {
        return cell;
      }
    }
    return turn;
  }
}
