package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.pathfinding.Bounds;
import org.questwright.pathfinding.MaskScale;
import org.questwright.pathfinding.WalkableGrid;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** The areas that solid characters and objects block, and that others walk around. */
public final class Obstacles {
  /** How much narrower than its picture a solid thing is. */
  private static final int SHOULDERS = 4;

  // The rows that it blocks above its feet, and from there down, unless it has a blocking height.
  private static final int ROWS_ABOVE = 2;
  private static final int ROWS_BELOW = 4;

  private final World world;
  private final Screen screen;
  private final MaskQueries maskQueries;
  private final ActorBounds actorBounds;
  private final Compatibility compatibility;

  public Obstacles(
      World world,
      Screen screen,
      MaskQueries maskQueries,
      ActorBounds actorBounds,
      Compatibility compatibility) {
    this.world = world;
    this.screen = screen;
    this.maskQueries = maskQueries;
    this.actorBounds = actorBounds;
    this.compatibility = compatibility;
  }

  /** Returns where a walker may go. The ground is good until the floor is next asked for one. */
  public WalkableGrid groundFor(Actor walker) {
    WalkableGrid walkableGrid = maskQueries.ground();
    MaskScale maskScale = maskQueries.grid();
    if (walker.solid || walker instanceof ObjectState) {
      for (CharacterState other : world.characters) {
        if (world.isHere(other) && other != walker) {
          block(walkableGrid, maskScale, other, walker);
        }
      }
      // As in AGS, a solid object is in its own way too.
      world.room().objects.forEach(other -> block(walkableGrid, maskScale, other, walker));
    }
    return walkableGrid;
  }

  /** Returns another walker, on whose feet a walker has stepped and for whom it must wait. */
  @Nullable
  CharacterState bumpedBy(CharacterState walker) {
    for (int i = 0; walker.solid && i < world.characters.size(); i++) {
      CharacterState other = world.characters.get(i);
      if (other.isMoving()
          && other != walker
          && other.solid
          && other.visible
          && !other.waitsForWalker
          && world.isHere(other)
          && isOn(walker, other)) {
        return other;
      }
    }
    return null;
  }

  private void block(WalkableGrid walkableGrid, MaskScale maskScale, Actor other, Actor walker) {
    if (!other.solid
        || !other.visible
        || other.x < 0
        || other.y < 0
        || !walkableGrid.bounds().contains(maskScale.toCells(other.x), maskScale.toCells(other.y))
        || walker instanceof CharacterState && mayPass(walker, other)) {
      return;
    }
    Bounds feet = feet(other);
    int left = Math.max(0, feet.left());
    walkableGrid.block(
        new Bounds(
            maskScale.toCells(left),
            maskScale.toCells(feet.top()),
            compatibility.has(Quirk.BLOCKS_WHOLE_CELLS)
                ? maskScale.toCells(feet.right() - 1) + 1
                : maskScale.toCells(left) + maskScale.toCells(feet.right() - left),
            maskScale.toCells(feet.bottom() - 1) + 1));
  }

  /** Tells whether a character is already so close to something that it would be stuck there. */
  private boolean mayPass(Actor walker, Actor other) {
    if (other instanceof CharacterState) {
      return isOn(walker, other)
          || !compatibility.has(Quirk.AVOIDS_NEIGHBOURS) && isOn(other, walker);
    }
    // Before AGS 3.6.3 the column just right of an object counts as on it.
    return isOn(walker, other)
        || !compatibility.has(Quirk.BLOCKS_WHOLE_CELLS)
            && feet(other).contains(walker.x - 1, walker.y);
  }

  private boolean isOn(Actor walker, Actor other) {
    return Math.abs(walker.y - other.y - other.blockingY)
            <= ROWS_BELOW + Math.max(0, other.blockingHeight)
        && feet(other).contains(walker.x, walker.y);
  }

  /** Returns the rectangle that an actor blocks, in units. */
  private Bounds feet(Actor actor) {
    int picture = screen.units(actorBounds.width(actor));
    int width = actor.blockingWidth > 0 ? actor.blockingWidth : picture - SHOULDERS;
    int height = actor.blockingHeight;
    int left = actor.x + actor.blockingX - width / 2;
    int y = actor.y + actor.blockingY;
    int top = y - (height > 0 ? height / 2 : ROWS_ABOVE);
    if (actor instanceof CharacterState) {
      return new Bounds(left, top, left + width, height > 0 ? top + height : y + ROWS_BELOW);
    }
    int bottom =
        y
            + (height > 0 ? height / 2 + 1 : ROWS_BELOW)
            - (compatibility.has(Quirk.BLOCKS_WHOLE_CELLS) ? 1 : 0);
    return new Bounds(left + picture / 2, top, left + picture / 2 + width, bottom);
  }
}
