package org.questwright.engine.actor;

import java.util.Optional;
import org.questwright.engine.path.Ground;
import org.questwright.engine.path.Pathfinder;
import org.questwright.engine.path.Point;
import org.questwright.engine.room.Floor;
import org.questwright.engine.room.RoomArt;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;

/** Plans ways over the walkable areas, around the feet of whatever is solid. */
public final class Obstacles {
  /** How much narrower than its picture a solid thing is. */
  private static final int SHOULDERS = 4;

  private final World world;
  private final Screen screen;
  private final Floor floor;
  private final RoomArt art;
  private final Bodies bodies;
  private Ground ground = new Ground(0, 0);

  public Obstacles(World world, Screen screen, Floor floor, RoomArt art, Bodies bodies) {
    this.world = world;
    this.screen = screen;
    this.floor = floor;
    this.art = art;
    this.bodies = bodies;
  }

  /** Returns pairs of x and y from an actor to a target or as near as it gets, or none. */
  int[] path(Actor walker, Point target) {
    return Pathfinder.find(groundFor(walker), new Point(walker.x, walker.y), target);
  }

  /** Returns where a walker may go. The ground is good until the next call. */
  public Ground groundFor(Actor walker) {
    bareGround();
    if (walker.solid || walker instanceof ObjectState) {
      for (CharacterState other : world.characters) {
        if (world.isHere(other) && !(walker instanceof CharacterState && isOn(other, walker))) {
          block(other, walker);
        }
      }
      world.room().objects.forEach(other -> block(other, walker));
    }
    return ground;
  }

  /** Moves an actor to the nearest walkable point, and prefers one within the room's edges. */
  public void placeOnGround(Actor actor) {
    if (floor.areaAt(actor.x, actor.y) != 0) {
      return;
    }
    Point from = new Point(actor.x, actor.y);
    Optional<Point> anywhere = bareGround().nearest(from, Integer.MAX_VALUE);
    ground.block(0, 0, floor.edge(Visit.Edge.LEFT) + 1, art.height());
    ground.block(floor.edge(Visit.Edge.RIGHT), 0, art.width(), art.height());
    ground.block(0, 0, art.width(), floor.edge(Visit.Edge.TOP) + 1);
    ground.block(0, floor.edge(Visit.Edge.BOTTOM), art.width(), art.height());
    ground
        .nearest(from, Integer.MAX_VALUE)
        .or(() -> anywhere)
        .ifPresent(
            point -> {
              actor.x = point.x();
              actor.y = point.y();
            });
  }

  /** Tells whether a walker must wait for another, on whose feet it has stepped, to pass. */
  boolean mustYield(CharacterState walker) {
    for (int i = 0; walker.solid && i < world.characters.size(); i++) {
      CharacterState other = world.characters.get(i);
      if (other.route != null
          && other != walker
          && other.solid
          && other.visible
          && !other.yielding
          && world.isHere(other)
          && isOn(walker, other)) {
        return true;
      }
    }
    return false;
  }

  private Ground bareGround() {
    if (!ground.hasSize(art.width(), art.height())) {
      ground = new Ground(art.width(), art.height());
    }
    floor.lay(ground);
    return ground;
  }

  private void block(Actor other, Actor walker) {
    if (other != walker && other.solid && other.visible && !isOn(walker, other)) {
      ground.block(left(other), top(other), left(other) + width(other), top(other) + depth(other));
    }
  }

  private boolean isOn(Actor walker, Actor other) {
    return walker.y >= top(other)
        && walker.y < top(other) + depth(other)
        && walker.x >= left(other)
        && walker.x < left(other) + width(other);
  }

  private int width(Actor actor) {
    return actor.blockingWidth > 0
        ? actor.blockingWidth
        : screen.units(bodies.width(actor)) - SHOULDERS;
  }

  private int left(Actor actor) {
    return actor.x
        + actor.blockingX
        + (actor instanceof ObjectState ? screen.units(bodies.width(actor)) / 2 : 0)
        - width(actor) / 2;
  }

  private static int top(Actor actor) {
    return actor.y + actor.blockingY - (actor.blockingHeight > 0 ? actor.blockingHeight / 2 : 2);
  }

  private static int depth(Actor actor) {
    return actor.blockingHeight > 0 ? actor.blockingHeight : 6;
  }
}
