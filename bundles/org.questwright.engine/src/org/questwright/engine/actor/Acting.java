package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Views;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.World;
import org.questwright.model.game.View;

/** Changes characters' views, animates them, and lets them idle. */
public final class Acting {
  private static final int TICKS_PER_IDLE_SECOND = 40;
  private static final int IDLE_SLOWDOWN = 5;
  private static final int STRAIGHT_LOOPS = 4;

  private final World world;
  private final Views views;

  public Acting(World world, Views views) {
    this.world = world;
    this.views = views;
  }

  public static void lock(CharacterState character, View view) {
    show(character, view);
    character.viewLocked = true;
  }

  public static void unlock(CharacterState character) {
    show(character, character.normalView);
    character.viewLocked = false;
  }

  /** Gives a character another view to stand and walk in. */
  public static void changeView(CharacterState character, View view) {
    wake(character);
    character.normalView = view;
    character.pose.view = view;
    character.pose.animating = false;
    character.pose.frame = 0;
    Facing.findLoop(character.pose);
  }

  /** Ends a character's idle animation, and starts the wait for the next one anew. */
  public static void wake(CharacterState character) {
    if (character.idling) {
      unlock(character);
    }
    character.idleTicks = 0;
  }

  public void animate(
      CharacterState character, int loop, int delay, boolean repeats, boolean backwards) {
    wake(character);
    View view = character.pose.view;
    if (view == null) {
      throw new ScriptError(character.label() + " has no view to animate");
    }
    Views.requireLoop(view, loop);
    Walking.halt(character);
    Views.start(character.pose, loop, delay, repeats, backwards);
    views.playSound(character.pose, volume(character));
  }

  void tick(CharacterState character) {
    // A speaker's mouth has a pace of its own.
    if ((character.route == null || character.gliding) && !character.talksInPerson) {
      views.tick(character.pose, volume(character));
    }
    View idleView = character.idleView;
    if (character.idling) {
      if (!character.pose.animating) {
        unlock(character);
      }
    } else if (idleView == null
        || character.isMoving()
        || character.pose.animating
        || character.viewLocked
        || character.speaking) {
      character.idleTicks = 0;
    } else if (character.idleTicks++ >= (long) character.idleSeconds * TICKS_PER_IDLE_SECOND) {
      idle(character, idleView);
    }
  }

  static int volume(CharacterState character) {
    return character.volumeFollowsScale ? character.scale : 100;
  }

  private void idle(CharacterState character, View view) {
    int loop = character.pose.loop;
    lock(character, view);
    character.idling = true;
    int loops =
        Facing.hasDiagonals(character)
            ? Views.loopCount(view)
            : Math.min(STRAIGHT_LOOPS, Views.loopCount(view));
    if (loop >= loops && loops > 0 && character.idleSeconds > 0) {
      character.pose.loop = world.dice.roll(loops - 1);
      while (character.pose.loop > 0 && view.getLoops().get(character.pose.loop - 1).isRunNext()) {
        character.pose.loop--;
      }
      Facing.findLoop(character.pose);
    }
    Views.start(
        character.pose,
        character.pose.loop,
        character.animationDelay + IDLE_SLOWDOWN,
        character.idleSeconds == 0,
        false);
    views.playSound(character.pose, volume(character));
  }

  private static void show(CharacterState character, @Nullable View view) {
    Walking.halt(character);
    character.idling = false;
    character.idleTicks = 0;
    character.offsetX = 0;
    character.offsetY = 0;
    character.pose.view = view;
    character.pose.frame = 0;
    character.pose.animating = false;
    Facing.findLoop(character.pose);
  }
}
