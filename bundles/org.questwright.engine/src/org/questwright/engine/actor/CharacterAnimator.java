package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Animation;
import org.questwright.engine.asset.Views;
import org.questwright.engine.world.CharacterState;
import org.questwright.model.game.View;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Changes characters' views, animates them, and makes them face another way. */
public final class CharacterAnimator {
  private final Walking walking;
  private final Facing facing;
  private final Views views;
  private final Compatibility compatibility;

  public CharacterAnimator(
      Walking walking, Facing facing, Views views, Compatibility compatibility) {
    this.walking = walking;
    this.facing = facing;
    this.views = views;
    this.compatibility = compatibility;
  }

  public void lock(CharacterState character, View view, boolean stops) {
    Idling.wake(character);
    if (stops) {
      walking.stop(character);
    }
    show(character, view, true);
  }

  public void unlock(CharacterState character, boolean stops) {
    if (stops) {
      walking.stop(character);
    }
    show(character, character.normalView, false);
    findWalkingLoop(character);
    Idling.restart(character);
  }

  /** Gives a character another view to stand and walk in. */
  public void changeView(CharacterState character, View view) {
    Idling.wake(character);
    character.normalView = view;
    character.pose.view = view;
    character.pose.animating = false;
    character.pose.frame = 0;
    character.stepWait = 0;
    character.walkFrameWait = 0;
    findWalkingLoop(character);
  }

  public void animate(CharacterState character, Animation animation) {
    Idling.wake(character);
    View view = character.pose.view;
    if (view == null) {
      throw new ScriptError(character.label() + " has no view to animate");
    }
    Views.requireLoop(view, animation.loop(), compatibility);
    walking.stop(character);
    animation.start(character.pose);
    views.playSound(character.pose, volume(character));
  }

  /** Makes a character look at a point, and tells whether it stopped to turn. */
  public boolean face(CharacterState character, int x, int y) {
    return (x != character.x || y != character.y)
        && face(character, Facing.loopFor(character, x - character.x, y - character.y, true));
  }

  /** Makes a character face the direction of a loop, and tells whether it stopped to turn. */
  public boolean face(CharacterState character, int loop) {
    if (compatibility.has(Quirk.WAKES_TO_FACE)) {
      Idling.wake(character);
      Idling.restart(character);
    }
    boolean stops = loop != character.pose.loop && facing.stopsToTurn(character);
    if (stops) {
      walking.stop(character);
    }
    facing.turn(character, loop, stops && character.visible);
    character.pose.frame = 0;
    return stops && character.isTurning();
  }

  /** Runs a tick of a character's animation, and tells whether that kept it busy. */
  boolean tick(CharacterState character) {
    // A speaker's mouth has a pace of its own.
    if (character.talksInPerson) {
      return true;
    }
    if (!character.pose.animating || character.isMoving() && !character.movesUnanimated) {
      return false;
    }
    views.tick(character.pose, volume(character));
    return !character.idling;
  }

  static int volume(CharacterState character) {
    return character.volumeFollowsScale ? character.scale : 100;
  }

  /** Shows the first frame of a view, in the present loop if the view has that. */
  static void show(CharacterState character, @Nullable View view, boolean locked) {
    character.viewLocked = locked;
    character.idling = false;
    character.offsetX = 0;
    character.offsetY = 0;
    character.pose.view = view;
    character.pose.frame = 0;
    character.pose.animating = false;
    Facing.findLoop(character.pose);
  }

  private void findWalkingLoop(CharacterState character) {
    if (compatibility.has(Quirk.LEAVES_DIAGONAL_LOOPS)
        && !character.diagonalLoops
        && character.pose.loop >= Facing.STRAIGHT_LOOPS) {
      character.pose.loop = Facing.DOWN;
    }
    Facing.findLoop(character.pose);
  }
}
