package org.questwright.engine.actor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Route;
import org.questwright.engine.world.World;
import org.questwright.pathfinding.Point;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Starts, changes and stops the walks of characters. {@link Stepping} carries them out. */
public final class Walking {
  private final World world;
  private final RoutePlanner routePlanner;
  private final Facing facing;
  private final Compatibility compatibility;
  private final ScriptWarnings warnings;

  public Walking(
      World world,
      RoutePlanner routePlanner,
      Facing facing,
      Compatibility compatibility,
      ScriptWarnings warnings) {
    this.world = world;
    this.routePlanner = routePlanner;
    this.facing = facing;
    this.compatibility = compatibility;
    this.warnings = warnings;
  }

  /**
   * Sets a character on its way, and tells whether it took the order.
   *
   * @param anywhere whether it goes in a straight line, over any ground
   * @param gliding whether it moves without turning or stepping
   */
  public boolean walk(CharacterState character, Point target, boolean anywhere, boolean gliding) {
    if (!canWalk(character)) {
      return false;
    }
    Point before = character.place();
    start(
        character,
        target,
        gliding,
        () -> {
          // From a place off the walkable areas, AGS before 3.6 would find no way and stand still.
          boolean early =
              !compatibility.has(Quirk.PLANS_AFTER_STOPPING) && routePlanner.isWalkable(before);
          Point from = early ? before : character.place();
          return routePlanner.route(
              character, from, target, routePlanner.pace(character), anywhere);
        });
    return true;
  }

  /** Walks a straight line as far as the ground allows, and tells whether it took the order. */
  public boolean walkStraight(CharacterState character, Point target, boolean gliding) {
    if (!canWalk(character)) {
      return false;
    }
    if (!compatibility.has(Quirk.PLANS_AFTER_STOPPING)) {
      stop(character);
    }
    Point end = routePlanner.endOfLine(character, target);
    if (!compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS)) {
      return walk(character, end, true, gliding);
    }
    List<Point> line = List.of(character.place(), end);
    start(character, end, gliding, () -> Route.through(line, routePlanner.pace(character), true));
    return true;
  }

  public void addWaypoint(CharacterState character, Point point) {
    Route route = character.route;
    if (route == null) {
      walk(character, point, true, false);
    } else {
      routePlanner.extend(route, point, character);
    }
  }

  /** Sets a character's speed, which in later versions of AGS holds for the present walk too. */
  public void setSpeed(CharacterState character, int speedX, int speedY) {
    if (character.isMoving()
        && compatibility.has(Quirk.IGNORES_BAD_ORDERS)
        && !compatibility.has(Quirk.KEEPS_STRIDE)) {
      warnings.warn(character.label() + " keeps its speed, because it is walking");
      return;
    }
    character.speedX = speedX;
    character.speedY = speedY;
    Route route = character.route;
    if (route != null && compatibility.has(Quirk.KEEPS_STRIDE)) {
      route.setPace(routePlanner.pace(character));
    }
  }

  /** Ends a walk or turn. A walker that has strayed from the walkable areas is put back on them. */
  public void stop(CharacterState character) {
    Route route = character.route;
    boolean grounded =
        route != null
            && route.keepsToWalkableAreas()
            && (compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS) || !character.isTurning());
    halt(character);
    if (grounded && world.isHere(character)) {
      routePlanner.placeOnGround(character);
    }
  }

  /** Ends a walk or turn where the character is. */
  public static void halt(CharacterState character) {
    character.completeStep();
    if (character.isMoving()) {
      character.route = null;
      character.turnTarget = CharacterState.NOT_TURNING;
      character.waitsForWalker = false;
      Idling.restart(character);
      if (!character.movesUnanimated) {
        character.pose.frame = 0;
      }
      character.movesUnanimated = false;
    }
  }

  /** Ends the walk of a player who is to leave the room, unless it leads over any ground. */
  public static void haltToLeave(CharacterState player) {
    Route route = player.route;
    if (route != null && route.keepsToWalkableAreas()) {
      halt(player);
    }
  }

  /** Computes a character's route, once its previous walk has been stopped. */
  private interface Plan {
    @Nullable
    Route route();
  }

  private void start(CharacterState character, Point target, boolean gliding, Plan plan) {
    boolean isThere =
        compatibility.has(Quirk.PLANS_AFTER_STOPPING)
            ? target.equals(character.place())
            : routePlanner.isSameCell(target, character.place());
    if (!gliding
        && !character.idling
        && (!isThere || compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS))) {
      character.pose.animating = false;
    }
    if (isThere) {
      stop(character);
      return;
    }
    // A walk that replaces another keeps its frame and its waits, so that the feet do not stumble.
    Route replaced = character.route;
    boolean wasMoving = character.isMoving();
    int frame = character.pose.frame;
    stop(character);
    character.pose.frame = frame;
    Route route = plan.route();
    if (route != null
        && compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS)
        && route.end().equals(route.corners().get(0))) {
      route = null;
    }
    if (route != null || !compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS)) {
      Idling.wake(character);
    }
    if (route == null) {
      character.pose.frame = gliding || character.idling ? character.pose.frame : 0;
      return;
    }
    if (replaced != null && compatibility.has(Quirk.KEEPS_STRIDE)) {
      route.takeStrideOf(replaced);
    }
    character.route = route;
    character.movesUnanimated = gliding;
    if (!gliding) {
      character.stepWait = wasMoving ? character.stepWait : 0;
      character.walkFrameWait = wasMoving ? character.walkFrameWait : 0;
      facing.faceAlong(character, route.velocity());
    }
  }

  private boolean canWalk(CharacterState character) {
    if (!world.isHere(character)) {
      String fault = character.label() + " cannot walk, because it is not in the current room";
      if (!compatibility.has(Quirk.IGNORES_ABSENT_WALKERS)) {
        throw new ScriptError(fault);
      }
      warnings.warn(fault);
      return false;
    }
    if (!character.visible && compatibility.has(Quirk.IGNORES_BAD_ORDERS)) {
      warnings.warn(character.label() + " cannot walk, because it is switched off");
      return false;
    }
    return true;
  }
}
