package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Views;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Pose;
import org.questwright.engine.world.World;
import org.questwright.model.game.View;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Plays the idle views of characters who stand still. As in AGS, their seconds are counted by the
 * game's clock and not by their own, and coming to rest counts as one.
 */
public final class Idling {
  private static final int OLD_TICKS_PER_SECOND = 40;
  private static final int SLOWDOWN = 5;

  private final World world;
  private final Views views;
  private final Compatibility compatibility;

  public Idling(World world, Views views, Compatibility compatibility) {
    this.world = world;
    this.views = views;
    this.compatibility = compatibility;
  }

  /** Sets the view that plays after some seconds, or with 0 seconds all the time. */
  public static void setView(CharacterState character, @Nullable View view, int seconds) {
    wake(character);
    character.idleView = view;
    character.idleSeconds = seconds;
    character.idleTicks = 0;
    character.justStopped |= seconds == 0;
  }

  /** Ends a character's idle animation, if that is playing. */
  public static void wake(CharacterState character) {
    if (character.idling) {
      Walking.halt(character);
      CharacterAnimator.show(character, character.normalView, false);
      restart(character);
    }
  }

  /** Returns the seconds until a character's idle view starts, or -1 while it plays. */
  public static int secondsLeft(CharacterState character) {
    return character.idling ? -1 : character.idleSeconds - character.idleTicks;
  }

  /** Returns the ticks that are added to each frame of a character's idle view. */
  public static int frameDelay(CharacterState character) {
    return character.idleDelay < 0 ? character.animationDelay + SLOWDOWN : character.idleDelay;
  }

  /** Starts the wait for the idle view anew, after an action. */
  static void restart(CharacterState character) {
    character.idleTicks = 0;
    character.justStopped = true;
  }

  /** Runs a tick, in which a character may have been busy with something else. */
  void tick(CharacterState character, boolean busy) {
    if (character.idling && !character.pose.animating) {
      if (character.idleSeconds == 0) {
        play(character);
      } else {
        wake(character);
      }
    }
    View view = character.idleView;
    if (view == null || busy || character.viewLocked || character.speaksInView) {
      character.idleTicks = 0;
    } else if (character.visible
        && (character.justStopped || isNewSecond())
        && character.idleTicks++ >= character.idleSeconds) {
      start(character, view);
    }
    character.justStopped = false;
  }

  private boolean isNewSecond() {
    int second =
        compatibility.has(Quirk.IDLES_BY_GAME_SPEED)
            ? Math.max(1, world.ticksPerSecond)
            : OLD_TICKS_PER_SECOND;
    return world.actedTicks % second == 0;
  }

  private void start(CharacterState character, View view) {
    Pose pose = character.pose;
    int loop = pose.loop;
    CharacterAnimator.show(character, view, true);
    character.idling = true;
    boolean diagonal =
        compatibility.has(Quirk.IDLES_DIAGONALLY)
            ? Facing.hasDiagonals(character)
            : Facing.walksDiagonally(character);
    int loops =
        diagonal ? Views.loopCount(view) : Math.min(Facing.STRAIGHT_LOOPS, Views.loopCount(view));
    if (loop >= loops && loops > 0) {
      pose.loop = character.idleSeconds > 0 ? world.random.roll(loops - 1) : 0;
      while (pose.loop > 0 && view.getLoops().get(pose.loop - 1).isRunNext()) {
        pose.loop--;
      }
      Facing.findLoop(pose);
    }
    play(character);
  }

  private void play(CharacterState character) {
    Views.start(character.pose, character.pose.loop, frameDelay(character), false, false);
    views.playSound(character.pose, CharacterAnimator.volume(character));
  }
}
