package org.questwright.engine.actor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Views;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.World;
import org.questwright.model.game.View;
import org.questwright.pathfinding.Velocity;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Chooses the loop for a direction, and turns characters through the loops in between. */
public final class Facing {
  public static final int DOWN = 0;
  public static final int LEFT = 1;
  public static final int RIGHT = 2;
  public static final int UP = 3;
  static final int STRAIGHT_LOOPS = 4;
  private static final int DOWN_RIGHT = 4;
  private static final int UP_RIGHT = 5;
  private static final int DOWN_LEFT = 6;
  private static final int UP_LEFT = 7;
  private static final List<Integer> CLOCKWISE =
      List.of(DOWN, DOWN_LEFT, LEFT, UP_LEFT, UP, UP_RIGHT, RIGHT, DOWN_RIGHT);
  private static final int HALF_TURN = CLOCKWISE.size() / 2;

  private final World world;
  private final Compatibility compatibility;

  public Facing(World world, Compatibility compatibility) {
    this.world = world;
    this.compatibility = compatibility;
  }

  /** Moves a pose to a loop that has frames, if its own has none. */
  public static void findLoop(Pose pose) {
    for (int loop = 0;
        Views.frameCount(pose.view, pose.loop) == 0 && loop < Views.loopCount(pose.view);
        loop++) {
      pose.loop = loop;
    }
  }

  /** Returns the loop in which a character looks in a direction. */
  static int loopFor(CharacterState character, int dx, int dy, boolean prefersUpright) {
    boolean sideways =
        !canFaceUpAndDown(character.pose.view)
            || Math.abs(dx) > Math.abs(dy)
            || Math.abs(dx) == Math.abs(dy) && !prefersUpright;
    int greater = Math.abs(sideways ? dx : dy);
    int lesser = Math.abs(sideways ? dy : dx);
    if (walksDiagonally(character) && lesser > greater / 2) {
      return dx > 0 ? dy < 0 ? UP_RIGHT : DOWN_RIGHT : dy < 0 ? UP_LEFT : DOWN_LEFT;
    }
    return sideways ? dx > 0 ? RIGHT : LEFT : dy < 0 ? UP : DOWN;
  }

  static boolean hasDiagonals(CharacterState character) {
    return character.diagonalLoops && Views.loopCount(character.pose.view) >= CLOCKWISE.size();
  }

  /** Diagonal loops with only a standing frame are for turning. */
  static boolean walksDiagonally(CharacterState character) {
    return hasDiagonals(character) && Views.frameCount(character.pose.view, DOWN_RIGHT) > 1;
  }

  /** Turns a walker the way that it goes, unless it stands still. */
  void faceAlong(CharacterState character, Velocity velocity) {
    if (velocity.x() != 0 || velocity.y() != 0) {
      turn(
          character,
          loopFor(character, velocity.x(), velocity.y(), compatibility.has(Quirk.WALKS_UPRIGHT)),
          world.options.turnBeforeWalking
              && character.turnsBeforeWalking
              && canFaceUpAndDown(character.pose.view));
    }
  }

  /** Tells whether a character that is told to face another way stops to turn. */
  boolean stopsToTurn(CharacterState character) {
    CurrentRoom currentRoom = world.currentRoom;
    return world.options.turnBeforeFacing
        && character.turnsWhenFacing
        && character.pose.loop < (hasDiagonals(character) ? CLOCKWISE.size() : STRAIGHT_LOOPS)
        && world.isHere(character)
        && currentRoom != null
        && currentRoom.phase.compareTo(CurrentRoom.Phase.SHOWN) >= 0;
  }

  /** Makes a character show a loop: at once, or by turning the short way round. */
  void turn(CharacterState character, int loop, boolean gradually) {
    Pose pose = character.pose;
    if (loop == pose.loop) {
      return;
    }
    if (gradually && canShow(character, pose.loop) && canShow(character, loop)) {
      int from = CLOCKWISE.indexOf(pose.loop);
      int way = Math.floorMod(CLOCKWISE.indexOf(loop) - from, CLOCKWISE.size());
      character.turnTarget = loop;
      character.turnsClockwise = way == HALF_TURN ? turnsAboutClockwise(from) : way < HALF_TURN;
    } else {
      pose.loop = loop;
      findLoop(pose);
    }
  }

  /** Runs a tick of a turn. */
  void tick(CharacterState character) {
    if (character.stepWait > 0) {
      character.stepWait--;
      return;
    }
    int place = CLOCKWISE.indexOf(character.pose.loop);
    int loop;
    do {
      place += character.turnsClockwise ? 1 : -1;
      loop = CLOCKWISE.get(Math.floorMod(place, CLOCKWISE.size()));
    } while (loop != character.turnTarget && !canShow(character, loop));
    character.pose.loop = loop;
    if (character.pose.frame >= Views.frameCount(character.pose.view, loop)) {
      boolean strides =
          compatibility.has(Quirk.SKIPS_STANDING_FRAME)
              && Views.frameCount(character.pose.view, loop) > 1;
      character.pose.frame = strides ? 1 : 0;
    }
    character.walkFrameWait = 0;
    if (loop == character.turnTarget) {
      character.turnTarget = CharacterState.NOT_TURNING;
    } else {
      character.stepWait = character.animationDelay;
    }
  }

  /** Chooses between the two ways round, where they are equally long. */
  private boolean turnsAboutClockwise(int place) {
    return switch (world.options.turnOrder) {
      case CLOCKWISE -> true;
      case COUNTER_CLOCKWISE -> false;
      case RANDOM -> world.random.roll(1) == 0;
      // Despite the name, AGS's rule takes a turn between left and right by way of up.
      case FACE_DOWN -> place <= HALF_TURN;
    };
  }

  private static boolean canShow(CharacterState character, int loop) {
    return Views.frameCount(character.pose.view, loop) > 0
        && (loop <= UP || loop <= UP_LEFT && hasDiagonals(character));
  }

  private static boolean canFaceUpAndDown(@Nullable View view) {
    return Views.frameCount(view, DOWN) > 0 && Views.frameCount(view, UP) > 0;
  }
}
