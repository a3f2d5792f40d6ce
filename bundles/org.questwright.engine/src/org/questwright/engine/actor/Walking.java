package org.questwright.engine.actor;

import org.questwright.engine.asset.Views;
import org.questwright.engine.path.Point;
import org.questwright.engine.room.Floor;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Manners;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.Route;
import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;

/** Walks characters along their routes. */
public final class Walking {
  private static final int YIELD_TICKS = 30;

  private final World world;
  private final Floor floor;
  private final Obstacles obstacles;
  private final Views views;
  private final Manners manners;

  public Walking(World world, Floor floor, Obstacles obstacles, Views views, Manners manners) {
    this.manners = manners;
    this.world = world;
    this.floor = floor;
    this.obstacles = obstacles;
    this.views = views;
  }

  /**
   * Sets a character on its way.
   *
   * @param anywhere whether it goes in a straight line, over any ground
   * @param gliding whether it moves without turning or stepping
   */
  public void walk(CharacterState character, Point target, boolean anywhere, boolean gliding) {
    requireHere(character);
    int[] points =
        anywhere
            ? new int[] {character.x, character.y, target.x(), target.y()}
            : obstacles.path(character, target);
    if (points.length == 0
        || target.x() == character.x && target.y() == character.y
        || manners.smoothWalks
            && points[points.length - 2] == character.x
            && points[points.length - 1] == character.y) {
      stop(character);
      return;
    }
    Acting.wake(character);
    if (!character.isMoving() || gliding) {
      character.stepWait = 0;
      character.strideWait = 0;
    }
    Route route = new Route(points, speed(character.speedX), speed(character.speedY));
    route.settingOff = manners.smoothWalks && character.route == null;
    character.route = route;
    character.gliding = gliding;
    character.turnTarget = CharacterState.NOT_TURNING;
    if (!gliding) {
      character.pose.animating = false;
      faceLeg(character, route);
    }
  }

  /** Walks a straight line, as far as the ground allows. */
  public void walkStraight(CharacterState character, Point target, boolean gliding) {
    requireHere(character);
    walk(
        character,
        obstacles.groundFor(character).lastOpen(new Point(character.x, character.y), target),
        true,
        gliding);
  }

  /** Sets a character's speed, which in later games holds for the present walk too. */
  public void setSpeed(CharacterState character, int across, int down) {
    character.speedX = across;
    character.speedY = down;
    Route route = character.route;
    if (route != null && manners.smoothWalks) {
      route.setSpeed(speed(across), speed(down));
    }
  }

  public void addWaypoint(CharacterState character, Point point) {
    Route route = character.route;
    if (route == null) {
      walk(character, point, true, false);
    } else {
      route.append(point.x(), point.y());
    }
  }

  public void stop(CharacterState character) {
    halt(character);
  }

  static void halt(CharacterState character) {
    if (character.isMoving()) {
      character.route = null;
      character.turnTarget = CharacterState.NOT_TURNING;
      character.yielding = false;
      character.stepWait = 0;
      Acting.rest(character);
      if (!character.gliding) {
        character.pose.frame = 0;
      }
      character.gliding = false;
    }
  }

  /** Makes a character look at a point, and tells whether it takes time to turn. */
  public boolean face(CharacterState character, int x, int y) {
    if (x == character.x && y == character.y) {
      return false;
    }
    wakeToFace(character);
    return face(character, Facing.loopFor(character, x - character.x, y - character.y, manners));
  }

  /** Does the same for the direction of a loop. */
  public boolean face(CharacterState character, int loop) {
    wakeToFace(character);
    Visit visit = world.visit;
    boolean gradually =
        world.options.turnBeforeFacing
            && character.turnsWhenFacing
            && loop != character.pose.loop
            && character.visible
            && world.isHere(character)
            && visit != null
            && visit.phase.compareTo(Visit.Phase.SHOWN) >= 0;
    if (gradually) {
      stop(character);
    }
    Facing.turn(character, loop, gradually);
    character.pose.frame = 0;
    return character.turnTarget != CharacterState.NOT_TURNING;
  }

  void tick(CharacterState character) {
    Route route = character.route;
    if (character.turnTarget != CharacterState.NOT_TURNING) {
      Facing.tick(character);
    } else if (route != null) {
      if (character.stepWait > 0) {
        character.stepWait--;
      } else {
        step(character, route);
      }
      if (route.isDone()) {
        stop(character);
      } else if (character.strideWait > 0) {
        character.strideWait--;
      } else if (!character.gliding && character.turnTarget == CharacterState.NOT_TURNING) {
        stride(character);
      }
    }
  }

  private void step(CharacterState character, Route route) {
    // After a wait it takes a step whatever happens, so two walkers never hold each other up.
    character.yielding = !character.yielding && obstacles.mustYield(character);
    if (character.yielding) {
      character.stepWait = YIELD_TICKS;
      character.strideWait = YIELD_TICKS + 1;
      character.pose.frame = character.gliding ? character.pose.frame : 0;
      return;
    }
    double steps = character.speedFollowsScale ? character.scale / 100.0 : 1;
    if (manners.smoothWalks) {
      stepToTurn(character, route, steps);
    } else if (route.advance(steps) && !character.gliding) {
      faceLeg(character, route);
    }
    character.x = route.x();
    character.y = route.y();
  }

  /** Carries a step on round corners, but not past one at which the walker stops to turn. */
  private void stepToTurn(CharacterState character, Route route, double steps) {
    double left = route.settingOff ? 0 : steps;
    route.settingOff = false;
    while (left >= 0 && !route.isDone() && !route.settingOff) {
      left = route.advanceOnLeg(left);
      if (left >= 0 && !route.isDone() && !character.gliding) {
        faceLeg(character, route);
        route.settingOff = character.turnTarget != CharacterState.NOT_TURNING;
      }
    }
  }

  private void wakeToFace(CharacterState character) {
    if (manners.idlesBySeconds) {
      Acting.wake(character);
      Acting.rest(character);
    }
  }

  private void stride(CharacterState character) {
    Pose pose = character.pose;
    int frames = Views.frameCount(pose.view, pose.loop);
    pose.frame = pose.frame + 1 < frames ? pose.frame + 1 : frames > 1 ? 1 : 0;
    character.strideWait = Views.delay(pose) + character.animationDelay;
    character.stepWait = character.movesWithAnimation ? character.strideWait : 0;
    views.playSound(pose, Acting.volume(character));
  }

  private void faceLeg(CharacterState character, Route route) {
    Facing.turn(
        character,
        Facing.loopFor(character, route.legX(), route.legY(), manners),
        world.options.turnBeforeWalking && character.turnsBeforeWalking);
  }

  private double speed(int setting) {
    return perStep(setting) * (world.options.speedFollowsMasks ? floor.grain() : 1);
  }

  /** Reads a speed, in which a negative number divides. */
  static double perStep(int setting) {
    return setting < 0 ? -1.0 / setting : Math.max(1, setting);
  }

  private void requireHere(CharacterState character) {
    if (!world.isHere(character)) {
      throw new ScriptError(
          character.label() + " cannot walk, because it is not in the current room");
    }
  }
}
