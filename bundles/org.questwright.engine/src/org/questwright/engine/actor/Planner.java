package org.questwright.engine.actor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.path.Bounds;
import org.questwright.engine.path.Grid;
import org.questwright.engine.path.Ground;
import org.questwright.engine.path.Nearest;
import org.questwright.engine.path.Pace;
import org.questwright.engine.path.Pathfinder;
import org.questwright.engine.path.Point;
import org.questwright.engine.room.Floor;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.MotionRules;
import org.questwright.engine.world.Route;
import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;

/**
 * Plans routes in the current room. It works by the cells of the walkable mask, so where that is
 * coarse a route starts, turns and ends on a cell's top left corner.
 */
public final class Planner {
  private final World world;
  private final Floor floor;
  private final Obstacles obstacles;
  private final MotionRules rules;

  public Planner(World world, Floor floor, Obstacles obstacles, MotionRules rules) {
    this.world = world;
    this.floor = floor;
    this.obstacles = obstacles;
    this.rules = rules;
  }

  /** Moves a character to a walkable place near it, if it is not on one and there is any. */
  public void placeOnGround(CharacterState character) {
    if (isWalkable(character.place())) {
      return;
    }
    Ground ground = floor.ground();
    Grid grid = floor.grid();
    Point cell = grid.cellAt(character.place());
    Optional<Point> found =
        rules.keepsToGround
            ? Nearest.exact(ground, cell)
            : Nearest.sampled(ground, cell, withinEdges(ground, grid, cell));
    found.map(grid::placeOf).ifPresent(character::setPlace);
  }

  /**
   * Returns a route to a target or as near as it gets, or null if there is nowhere to go.
   *
   * @param anywhere whether it is a straight line, over any ground
   */
  @Nullable
  Route route(Actor walker, Point start, Point target, Pace pace, boolean anywhere) {
    Grid grid = floor.grid();
    Point from = grid.cellAt(start);
    Point to = grid.cellAt(target);
    List<Point> cells =
        anywhere ? List.of(from, to) : pathfinder().find(obstacles.groundFor(walker), from, to);
    return cells.isEmpty()
        ? null
        : Route.through(cells.stream().map(grid::placeOf).toList(), pace, !anywhere);
  }

  /** Returns the target, or the last place before it that a walker reaches in a straight line. */
  Point endOfLine(Actor walker, Point target) {
    Grid grid = floor.grid();
    Ground ground = obstacles.groundFor(walker);
    Point from = grid.cellAt(walker.place());
    Point last = pathfinder().lastOpen(ground, from, grid.cellAt(target));
    if (!ground.isOpen(from)) {
      return walker.place();
    }
    return last.equals(grid.cellAt(target)) && !last.equals(from) ? target : grid.placeOf(last);
  }

  /** Adds a straight leg to a route, unless it ends there already. */
  void extend(Route route, Point waypoint, CharacterState walker) {
    if (waypoint.equals(route.end())) {
      return;
    }
    Grid grid = floor.grid();
    if (!rules.scalesWaypoints) {
      route.append(waypoint, pace(walker, new Grid(1, 1)));
    } else {
      // Only AGS 3.6.0 and 3.6.1 put a waypoint on the corner of its cell.
      route.append(
          rules.keepsToGround ? waypoint : grid.placeOf(grid.cellAt(waypoint)), pace(walker));
    }
  }

  Pace pace(CharacterState walker) {
    return pace(walker, speedGrid());
  }

  Pace pace(int speed) {
    return Pace.of(speed, speed, speedGrid());
  }

  boolean isWalkable(Point place) {
    return floor.areaAt(place.x(), place.y()) != 0;
  }

  boolean isSameCell(Point place, Point other) {
    return floor.grid().cellAt(place).equals(floor.grid().cellAt(other));
  }

  /** A speed of 0 up and down means the same as across. */
  private static Pace pace(CharacterState walker, Grid grid) {
    return Pace.of(walker.speedX, walker.speedY == 0 ? walker.speedX : walker.speedY, grid);
  }

  private Grid speedGrid() {
    return rules.speedGrid(floor.grid(), world.options.speedFollowsMasks);
  }

  private Pathfinder pathfinder() {
    return rules.pathfinder(floor.grid().cellSize());
  }

  /** Returns the cells between the room's edges. An edge that a cell is past does not count. */
  private Bounds withinEdges(Ground ground, Grid grid, Point cell) {
    int left = grid.toCells(floor.edge(Visit.Edge.LEFT));
    int top = grid.toCells(floor.edge(Visit.Edge.TOP));
    int right = grid.toCells(floor.edge(Visit.Edge.RIGHT));
    int bottom = grid.toCells(floor.edge(Visit.Edge.BOTTOM));
    return new Bounds(
        (cell.x() > left ? left : 0) + 1,
        (cell.y() > top ? top : 0) + 1,
        cell.x() < right ? right : ground.bounds().right(),
        cell.y() < bottom ? bottom : ground.bounds().bottom());
  }
}
