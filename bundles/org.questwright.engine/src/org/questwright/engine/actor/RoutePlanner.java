package org.questwright.engine.actor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.Route;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.pathfinding.Bounds;
import org.questwright.pathfinding.MaskScale;
import org.questwright.pathfinding.NearestCell;
import org.questwright.pathfinding.Pathfinder;
import org.questwright.pathfinding.Point;
import org.questwright.pathfinding.WalkSpeeds;
import org.questwright.pathfinding.WalkableGrid;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Plans routes in the current room. It works by the cells of the walkable mask, so where that is
 * coarse a route starts, turns and ends on a cell's top left corner.
 */
public final class RoutePlanner {
  private final World world;
  private final MaskQueries maskQueries;
  private final Obstacles obstacles;
  private final Compatibility compatibility;
  private final PathfinderChoice pathfinders;

  public RoutePlanner(World world, MaskQueries maskQueries, Obstacles obstacles, Game game) {
    this.world = world;
    this.maskQueries = maskQueries;
    this.obstacles = obstacles;
    compatibility = new Compatibility(game);
    pathfinders = new PathfinderChoice(game);
  }

  /** Moves a character to a walkable place near it, if it is not on one and there is any. */
  public void placeOnGround(CharacterState character) {
    if (isWalkable(character.place())) {
      return;
    }
    WalkableGrid walkableGrid = maskQueries.ground();
    MaskScale maskScale = maskQueries.grid();
    Point cell = maskScale.cellAt(character.place());
    Optional<Point> found =
        compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS)
            ? NearestCell.exact(walkableGrid, cell)
            : NearestCell.sampled(walkableGrid, cell, withinEdges(walkableGrid, maskScale, cell));
    found.map(maskScale::placeOf).ifPresent(character::setPlace);
  }

  /**
   * Returns a route to a target or as near as it gets, or null if there is nowhere to go.
   *
   * @param anywhere whether it is a straight line, over any ground
   */
  @Nullable
  Route route(Actor walker, Point start, Point target, WalkSpeeds walkSpeeds, boolean anywhere) {
    MaskScale maskScale = maskQueries.grid();
    Point from = maskScale.cellAt(start);
    Point to = maskScale.cellAt(target);
    List<Point> cells =
        anywhere ? List.of(from, to) : pathfinder().find(obstacles.groundFor(walker), from, to);
    return cells.isEmpty()
        ? null
        : Route.through(cells.stream().map(maskScale::placeOf).toList(), walkSpeeds, !anywhere);
  }

  /** Returns the target, or the last place before it that a walker reaches in a straight line. */
  Point endOfLine(Actor walker, Point target) {
    MaskScale maskScale = maskQueries.grid();
    WalkableGrid walkableGrid = obstacles.groundFor(walker);
    Point from = maskScale.cellAt(walker.place());
    Point last = pathfinder().lastOpen(walkableGrid, from, maskScale.cellAt(target));
    if (!walkableGrid.isOpen(from)) {
      return walker.place();
    }
    return last.equals(maskScale.cellAt(target)) && !last.equals(from)
        ? target
        : maskScale.placeOf(last);
  }

  /** Adds a straight leg to a route, unless it ends there already. */
  void extend(Route route, Point waypoint, CharacterState walker) {
    if (waypoint.equals(route.end())) {
      return;
    }
    MaskScale maskScale = maskQueries.grid();
    if (!compatibility.has(Quirk.SCALES_WAYPOINTS)) {
      route.append(waypoint, pace(walker, new MaskScale(1, 1)));
    } else {
      // Only AGS 3.6.0 and 3.6.1 put a waypoint on the corner of its cell.
      route.append(
          compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS)
              ? waypoint
              : maskScale.placeOf(maskScale.cellAt(waypoint)),
          pace(walker));
    }
  }

  WalkSpeeds pace(CharacterState walker) {
    return pace(walker, speedGrid());
  }

  WalkSpeeds pace(int speed) {
    return WalkSpeeds.of(speed, speed, speedGrid());
  }

  boolean isWalkable(Point place) {
    return maskQueries.areaAt(place.x(), place.y()) != 0;
  }

  boolean isSameCell(Point place, Point other) {
    return maskQueries.grid().cellAt(place).equals(maskQueries.grid().cellAt(other));
  }

  /** A speed of 0 up and down means the same as across. */
  private static WalkSpeeds pace(CharacterState walker, MaskScale maskScale) {
    return WalkSpeeds.of(
        walker.speedX, walker.speedY == 0 ? walker.speedX : walker.speedY, maskScale);
  }

  private MaskScale speedGrid() {
    MaskScale mask = maskQueries.grid();
    int size = world.options.speedFollowsMasks ? mask.cellSize() : 1;
    int least = compatibility.has(Quirk.JUMP_POINT_SEARCH) ? 1 : mask.unitSize();
    return new MaskScale(Math.max(size, least), mask.unitSize());
  }

  private Pathfinder pathfinder() {
    return pathfinders.forCells(maskQueries.grid().cellSize());
  }

  /** Returns the cells between the room's edges. An edge that a cell is past does not count. */
  private Bounds withinEdges(WalkableGrid walkableGrid, MaskScale maskScale, Point cell) {
    int left = maskScale.toCells(maskQueries.edge(CurrentRoom.Edge.LEFT));
    int top = maskScale.toCells(maskQueries.edge(CurrentRoom.Edge.TOP));
    int right = maskScale.toCells(maskQueries.edge(CurrentRoom.Edge.RIGHT));
    int bottom = maskScale.toCells(maskQueries.edge(CurrentRoom.Edge.BOTTOM));
    return new Bounds(
        (cell.x() > left ? left : 0) + 1,
        (cell.y() > top ? top : 0) + 1,
        cell.x() < right ? right : walkableGrid.bounds().right(),
        cell.y() < bottom ? bottom : walkableGrid.bounds().bottom());
  }
}
