package org.questwright.pathfinding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Feels its way depth first from cell to cell, until a goal is in sight. It heads for the goal, and
 * turns one way where it is blocked. Its limits are those of AGS, since they shape the way.
 */
final class WallFollower {
  /** Left, up, right and down. */
  private static final List<Point> DIRECTIONS =
      List.of(new Point(-1, 0), new Point(0, -1), new Point(1, 0), new Point(0, 1));

  /** How often a cell may step or turn before it is given up. */
  private static final int MOVES = 5;

  private static final int DEEPEST = 7000;
  private static final int LONGEST_TRAIL = 999;

  /** A cell of the trail, and the way that it faces. */
  private static final class Visit {
    private final Point cell;
    private int direction;
    private int moves;

    Visit(Point cell, int direction) {
      this.cell = cell;
      this.direction = direction;
    }
  }

  private final WalkableGrid walkableGrid;
  private final Point goal;
  private final int turn;
  private final List<Visit> trail = new ArrayList<>();
  private final BitSet taken = new BitSet();

  /** Four bits for each cell: the directions in which it has been left. */
  private final BitSet tried = new BitSet();

  private WallFollower(WalkableGrid walkableGrid, Point goal, boolean clockwise) {
    this.walkableGrid = walkableGrid;
    this.goal = goal;
    turn = clockwise ? 1 : -1;
  }

  /** Returns the cells from the start to one from which the goal is seen, unless it gives up. */
  static Optional<List<Point>> trail(
      WalkableGrid walkableGrid, Point start, Point goal, boolean clockwise) {
    return new WallFollower(walkableGrid, goal, clockwise).from(start);
  }

  private Optional<List<Point>> from(Point start) {
    boolean found = enter(start);
    while (!found && !trail.isEmpty()) {
      found = move(trail.get(trail.size() - 1));
    }
    return found ? Optional.of(trail.stream().map(visit -> visit.cell).toList()) : Optional.empty();
  }

  /** Steps, turns or goes back, and tells whether that ends the search. */
  private boolean move(Visit visit) {
    if (visit.moves++ == MOVES) {
      trail.remove(trail.size() - 1);
      return false;
    }
    Point direction = DIRECTIONS.get(visit.direction);
    Point next = new Point(visit.cell.x() + direction.x(), visit.cell.y() + direction.y());
    int exit = DIRECTIONS.size() * indexOf(visit.cell) + visit.direction;
    if (!walkableGrid.isOpen(next) || tried.get(exit)) {
      visit.direction = Math.floorMod(visit.direction + turn, DIRECTIONS.size());
      return false;
    }
    tried.set(exit);
    taken.set(indexOf(visit.cell));
    return !taken.get(indexOf(next)) && trail.size() <= DEEPEST && enter(next);
  }

  private boolean enter(Point cell) {
    trail.add(new Visit(cell, heading(cell)));
    if (!new BresenhamLine(cell, goal).isClear(walkableGrid)) {
      return false;
    }
    if (trail.size() <= LONGEST_TRAIL) {
      return true;
    }
    // The trail is too long to keep, so its end is given up and the search goes on from there.
    List<Visit> end = trail.subList(trail.size() - 1 - LONGEST_TRAIL, trail.size());
    end.forEach(visit -> taken.clear(indexOf(visit.cell)));
    end.clear();
    return false;
  }

  private int heading(Point cell) {
    int dx = goal.x() - cell.x();
    int dy = goal.y() - cell.y();
    return Math.abs(dy) > Math.abs(dx) ? dy < 0 ? 1 : 3 : dx < 0 ? 0 : 2;
  }

  private int indexOf(Point cell) {
    return cell.y() * walkableGrid.width + cell.x();
  }
}
