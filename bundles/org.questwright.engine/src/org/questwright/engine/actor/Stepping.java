package org.questwright.engine.actor;

import org.questwright.engine.asset.Views;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.Route;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Takes characters along their routes, step by step and frame by frame. */
public final class Stepping {
  private static final int YIELD_TICKS = 30;

  // A walker waits longer for one who is slower than this, by some ticks for each unit.
  private static final int BRISK = 5;
  private static final int TICKS_PER_SLOWNESS = 5;

  private final RoutePlanner routePlanner;
  private final Obstacles obstacles;
  private final Facing facing;
  private final Views views;
  private final Compatibility compatibility;

  public Stepping(
      RoutePlanner routePlanner,
      Obstacles obstacles,
      Facing facing,
      Views views,
      Compatibility compatibility) {
    this.routePlanner = routePlanner;
    this.obstacles = obstacles;
    this.facing = facing;
    this.views = views;
    this.compatibility = compatibility;
  }

  /** Runs a tick of a character's walk, and tells whether that kept it busy. */
  boolean tick(CharacterState character) {
    Route route = character.route;
    if (route == null) {
      return false;
    }
    boolean grounded = route.keepsToWalkableAreas();
    if (character.stepWait > 0) {
      character.stepWait--;
    } else {
      move(character, route);
    }
    if (route.isDone()) {
      arrive(character, grounded);
      return !compatibility.has(Quirk.RESTS_ON_ARRIVAL);
    }
    Pose pose = character.pose;
    int frames = Views.frameCount(pose.view, pose.loop);
    int firstStep = frames > 1 ? 1 : 0;
    if (pose.frame > frames
        || pose.frame == frames && compatibility.has(Quirk.SKIPS_STANDING_FRAME)) {
      pose.frame = firstStep;
    }
    if (character.walkFrameWait > 0) {
      character.walkFrameWait--;
    } else {
      stride(character, pose.frame + 1 < frames ? pose.frame + 1 : firstStep);
    }
    pose.frame = pose.frame < frames ? pose.frame : 0;
    return true;
  }

  private void move(CharacterState character, Route route) {
    character.waitsForWalker = false;
    SpeedScaling.StepKind beat = SpeedScaling.beat(character, compatibility);
    if (beat != SpeedScaling.StepKind.REST) {
      character.completeStep();
    }
    int fromX = character.x;
    int fromY = character.y;
    for (int i = 0; i < beat.steps; i++) {
      if (!route.isDone() && !character.isTurning() && !character.waitsForWalker) {
        step(character, route);
      }
    }
    if (beat == SpeedScaling.StepKind.HALF) {
      character.halveStep(fromX, fromY);
    }
    if (!character.movesWithAnimation) {
      character.stepCount++;
    }
  }

  private void step(CharacterState character, Route route) {
    int fromX = character.x;
    int fromY = character.y;
    while (route.advance(character, compatibility) && !route.isDone()) {
      if (!character.movesUnanimated) {
        facing.faceAlong(character, route.velocity());
      }
      if (!compatibility.has(Quirk.ROUNDS_CORNERS) || character.isTurning()) {
        route.restartLeg();
        break;
      }
    }
    CharacterState other = obstacles.bumpedBy(character);
    if (other != null) {
      giveWay(character, other);
      if (!route.isDone() && !character.isTurning() && route.stepBack()) {
        character.x = fromX;
        character.y = fromY;
      }
    }
  }

  /** Nobody waits for one who is giving way, so two walkers never hold each other up for good. */
  private static void giveWay(CharacterState character, CharacterState other) {
    character.waitsForWalker = true;
    character.stepWait = YIELD_TICKS + Math.max(0, BRISK - other.speedX) * TICKS_PER_SLOWNESS;
    if (!character.movesUnanimated) {
      character.pose.frame = 0;
      character.walkFrameWait = character.stepWait;
    }
  }

  private void stride(CharacterState character, int frame) {
    if (character.movesWithAnimation) {
      character.stepCount++;
    }
    if (!character.movesUnanimated) {
      character.pose.frame = frame;
      character.walkFrameWait = Views.delay(character.pose) + character.animationDelay;
      character.stepWait = character.movesWithAnimation ? character.walkFrameWait : 0;
      views.playSound(character.pose, CharacterAnimator.volume(character));
    }
  }

  private void arrive(CharacterState character, boolean grounded) {
    boolean stands = !character.movesUnanimated || !compatibility.has(Quirk.RESTS_ON_ARRIVAL);
    Walking.halt(character);
    character.stepWait = 0;
    if (grounded && compatibility.has(Quirk.KEEPS_TO_WALKABLE_AREAS)) {
      routePlanner.placeOnGround(character);
    }
    if (stands) {
      character.walkFrameWait = 0;
      character.pose.frame = 0;
      views.playSound(character.pose, CharacterAnimator.volume(character));
    }
  }
}
