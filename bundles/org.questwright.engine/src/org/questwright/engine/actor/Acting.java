package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Animation;
import org.questwright.engine.asset.Views;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Manners;
import org.questwright.engine.world.World;
import org.questwright.model.game.View;

/** Changes characters' views, animates them, and lets them idle. */
public final class Acting {
  private static final int TICKS_PER_IDLE_SECOND = 40;
  private static final int IDLE_SLOWDOWN = 5;
  private static final int STRAIGHT_LOOPS = 4;

  private final World world;
  private final Views views;
  private final Manners manners;

  public Acting(World world, Views views, Manners manners) {
    this.manners = manners;
    this.world = world;
    this.views = views;
  }

  public static void lock(CharacterState character, View view, boolean stops) {
    show(character, view, stops);
    character.viewLocked = true;
  }

  public static void unlock(CharacterState character, boolean stops) {
    show(character, character.normalView, stops);
    character.viewLocked = false;
    rest(character);
  }

  /** Starts the wait for the idle view anew, after an action. */
  public static void rest(CharacterState character) {
    character.idleTicks = 0;
    character.rested = true;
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
      unlock(character, true);
    }
    character.idleTicks = 0;
  }

  public void animate(CharacterState character, Animation animation) {
    wake(character);
    View view = character.pose.view;
    if (view == null) {
      throw new ScriptError(character.label() + " has no view to animate");
    }
    Views.requireLoop(view, animation.loop(), manners);
    Walking.halt(character);
    animation.start(character.pose);
    views.playSound(character.pose, volume(character));
  }

  void tick(CharacterState character) {
    // A speaker's mouth has a pace of its own.
    if ((character.route == null || character.gliding) && !character.talksInPerson) {
      views.tick(character.pose, volume(character));
    }
    View idleView = character.idleView;
    if (character.idling && !character.pose.animating) {
      unlock(character, true);
      if (!manners.idlesBySeconds) {
        return;
      }
    }
    if (idleView == null
        || character.isMoving()
        || character.pose.animating
        || character.viewLocked
        || (manners.idlesBySeconds ? character.speaksInView : character.speaking)) {
      character.idleTicks = 0;
    } else if (hasWaited(character)) {
      idle(character, idleView);
    }
    character.rested &= character.isMoving();
  }

  /** Returns the seconds until a character's idle view starts, or -1 while it plays. */
  public int secondsToIdle(CharacterState character) {
    return character.idling
        ? -1
        : character.idleSeconds
            - character.idleTicks / (manners.idlesBySeconds ? 1 : TICKS_PER_IDLE_SECOND);
  }

  /** Counts a tick of standing still, and tells whether it is time to idle. */
  private boolean hasWaited(CharacterState character) {
    if (!manners.idlesBySeconds) {
      return character.idleTicks++ >= (long) character.idleSeconds * TICKS_PER_IDLE_SECOND;
    }
    boolean counts = character.rested || world.actedTicks % Math.max(1, world.ticksPerSecond) == 0;
    return counts && character.idleTicks++ >= character.idleSeconds;
  }

  /** Returns the ticks that are added to each frame of a character's idle view. */
  public static int idleDelay(CharacterState character) {
    return character.idleDelay < 0 ? character.animationDelay + IDLE_SLOWDOWN : character.idleDelay;
  }

  static int volume(CharacterState character) {
    return character.volumeFollowsScale ? character.scale : 100;
  }

  private void idle(CharacterState character, View view) {
    int loop = character.pose.loop;
    lock(character, view, true);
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
        idleDelay(character),
        character.idleSeconds == 0,
        false);
    views.playSound(character.pose, volume(character));
  }

  private static void show(CharacterState character, @Nullable View view, boolean stops) {
    if (stops) {
      Walking.halt(character);
    }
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
