package org.questwright.pathfinding;

import java.util.List;

/**
 * Plans walks from cell to cell. Scripts and cutscenes are timed to the ways that AGS takes, so
 * each kind finds the very corners that a generation of AGS finds, which are not always the best.
 */
public sealed interface Pathfinder permits JumpPathfinder, LatticePathfinder {
  /**
   * Plans a walk to the target, or else to a cell near it that can be reached.
   *
   * @return the cells at which it starts, turns and ends, or none if there is nowhere to go
   */
  List<Point> find(WalkableGrid walkableGrid, Point start, Point target);

  /** Returns the last cell of a straight line that is reached without leaving open ground. */
  Point lastOpen(WalkableGrid walkableGrid, Point start, Point target);
}
