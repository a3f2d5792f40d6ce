package org.questwright.engine.actor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Views;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Manners;
import org.questwright.engine.world.Pose;
import org.questwright.model.game.View;

/** Chooses the loop for a direction, and turns characters through the loops in between. */
public final class Facing {
  public static final int DOWN = 0;
  public static final int LEFT = 1;
  public static final int RIGHT = 2;
  public static final int UP = 3;
  private static final int DOWN_RIGHT = 4;
  private static final int UP_RIGHT = 5;
  private static final int DOWN_LEFT = 6;
  private static final int UP_LEFT = 7;
  private static final List<Integer> CLOCKWISE =
      List.of(DOWN, DOWN_LEFT, LEFT, UP_LEFT, UP, UP_RIGHT, RIGHT, DOWN_RIGHT);

  private Facing() {}

  /** Returns the loop in which a character goes or looks in a direction. */
  static int loopFor(CharacterState character, int across, int down, Manners manners) {
    View view = character.pose.view;
    boolean sideways =
        !canFaceUpAndDown(view)
            || Math.abs(across) > Math.abs(down)
            || Math.abs(across) == Math.abs(down) && !manners.prefersUpright;
    int greater = Math.abs(sideways ? across : down);
    int lesser = Math.abs(sideways ? down : across);
    // Diagonal loops with only a standing frame are for turning.
    if (hasDiagonals(character) && Views.frameCount(view, DOWN_RIGHT) > 1 && lesser > greater / 2) {
      return across > 0 ? down < 0 ? UP_RIGHT : DOWN_RIGHT : down < 0 ? UP_LEFT : DOWN_LEFT;
    }
    return sideways ? across > 0 ? RIGHT : LEFT : down < 0 ? UP : DOWN;
  }

  /** Makes a character show a loop: at once, or by turning the short way round. */
  static void turn(CharacterState character, int loop, boolean gradually) {
    Pose pose = character.pose;
    character.turnTarget = CharacterState.NOT_TURNING;
    if (Views.frameCount(pose.view, loop) == 0 || loop == pose.loop) {
      return;
    }
    if (gradually && canFaceUpAndDown(pose.view) && canShow(character, pose.loop)) {
      character.turnTarget = loop;
      character.turnsClockwise =
          Math.floorMod(CLOCKWISE.indexOf(loop) - CLOCKWISE.indexOf(pose.loop), CLOCKWISE.size())
              <= CLOCKWISE.size() / 2;
    } else {
      pose.loop = loop;
    }
  }

  /** Runs a tick of a turn. */
  static void tick(CharacterState character) {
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
    character.strideWait = 0;
    if (loop == character.turnTarget) {
      character.turnTarget = CharacterState.NOT_TURNING;
    } else {
      character.stepWait = character.animationDelay;
    }
  }

  /** Moves a pose to a loop that has frames, if its own has none. */
  public static void findLoop(Pose pose) {
    for (int loop = 0;
        Views.frameCount(pose.view, pose.loop) == 0 && loop < Views.loopCount(pose.view);
        loop++) {
      pose.loop = loop;
    }
  }

  static boolean hasDiagonals(CharacterState character) {
    return character.diagonalLoops && Views.loopCount(character.pose.view) >= CLOCKWISE.size();
  }

  private static boolean canShow(CharacterState character, int loop) {
    return Views.frameCount(character.pose.view, loop) > 0
        && (loop <= UP || loop <= UP_LEFT && hasDiagonals(character));
  }

  private static boolean canFaceUpAndDown(@Nullable View view) {
    return Views.frameCount(view, DOWN) > 0 && Views.frameCount(view, UP) > 0;
  }
}
