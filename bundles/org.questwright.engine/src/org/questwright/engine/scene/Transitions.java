package org.questwright.engine.scene;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.draw.DrawList;
import org.questwright.engine.draw.Pixels;
import org.questwright.engine.draw.Texture;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.world.Effects;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.game.RoomTransition;

/** Fades and shakes the picture, and lets one room give way to the next. The world waits. */
public final class Transitions {
  private static final int ROOM_FADE_SPEED = 5;
  private static final int FADE_PER_SPEED = 4;
  private static final int STEPS = 16;
  private static final int BOX_STEPS = 20;
  private static final int SHAKE_PERIOD = 4;

  /** The step at which each pixel of a 4x4 tile dissolves: an ordered dither. */
  private static final int[] DITHER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

  private final World world;
  private final Stage stage;
  private final Blocking blocking;

  /** The room that was left, while it still covers the new one. */
  private @Nullable Texture oldRoom;

  public Transitions(World world, Stage stage, Blocking blocking) {
    this.world = world;
    this.stage = stage;
    this.blocking = blocking;
  }

  public void fadeOut(int speed) {
    fadeTo(255, speed);
  }

  public void fadeIn(int speed) {
    if (world.variables.noFadeIn != 0) {
      world.effects.fade = 0;
    }
    fadeTo(0, speed);
  }

  /** Shakes the picture up and down for two seconds. */
  public void shake(int amount) {
    Effects effects = world.effects;
    effects.shakeAmount = amount;
    effects.shakePeriod = SHAKE_PERIOD;
    for (effects.shakeTicks = 2 * world.ticksPerSecond;
        effects.shakeTicks > 0;
        effects.shakeTicks--) {
      tick();
    }
  }

  /** Hides the room that is being left. */
  public void out() {
    if (world.skipping) {
      return;
    }
    RoomTransition style = style();
    if (style == RoomTransition.DISSOLVE || style == RoomTransition.CROSSFADE) {
      Texture texture = Texture.background(stage.lastFrame());
      oldRoom = texture;
      stage.cover(list -> list.draw(texture, 0, 0));
    } else if (style != RoomTransition.INSTANT && world.effects.fade < 255) {
      stage.hold(true);
      if (style == RoomTransition.FADE) {
        fadeOut(ROOM_FADE_SPEED);
      } else {
        growBox(false);
        world.effects.fade = 255;
      }
      stage.hold(false);
    }
  }

  /** Forgets a transition that was cut off. */
  public void abandon() {
    oldRoom = null;
    stage.hold(false);
    stage.cover(null);
  }

  /** Reveals the room that has been entered. */
  public void in() {
    RoomTransition style = style();
    Texture old = oldRoom;
    oldRoom = null;
    world.effects.nextTransition = null;
    stage.cover(null);
    if (old == null && style != RoomTransition.INSTANT && style != RoomTransition.BOX_OUT) {
      fadeIn(ROOM_FADE_SPEED);
      return;
    }
    world.effects.fade = 0;
    if (style == RoomTransition.BOX_OUT) {
      growBox(true);
    } else if (old != null && style != RoomTransition.INSTANT) {
      wearAway(old, style == RoomTransition.DISSOLVE);
    }
  }

  private RoomTransition style() {
    RoomTransition next = world.effects.nextTransition;
    return next == null ? world.options.transition : next;
  }

  private void fadeTo(int target, int speed) {
    Effects effects = world.effects;
    int step = FADE_PER_SPEED * Math.max(1, Math.min(64, speed));
    while (effects.fade != target) {
      effects.fade += Math.max(-step, Math.min(step, target - effects.fade));
      tick();
    }
  }

  private void wearAway(Texture old, boolean dissolving) {
    Bitmap bitmap = old.picture().toBitmap();
    for (int step = 0; step < STEPS; step++) {
      for (int y = 0; dissolving && y < bitmap.height(); y++) {
        for (int x = 0; x < bitmap.width(); x++) {
          if (DITHER[y % 4 * 4 + x % 4] == step) {
            bitmap.set(x, y, 0);
          }
        }
      }
      if (dissolving) {
        old.changed();
      }
      int opacity = dissolving ? 255 : 255 * (STEPS - 1 - step) / STEPS;
      stage.cover(list -> list.draw(old, 0, 0).fade(opacity));
      tick();
    }
    stage.cover(null);
  }

  /** Grows a box from the middle: a black one, or a hole in the black. */
  private void growBox(boolean hole) {
    for (int step = 1; step <= BOX_STEPS; step++) {
      int left = BOX_STEPS - step;
      stage.cover(
          list ->
              drawBox(
                  list,
                  list.width() * left / (2 * BOX_STEPS),
                  list.height() * left / (2 * BOX_STEPS),
                  hole));
      tick();
    }
    stage.cover(null);
  }

  private static void drawBox(DrawList list, int marginX, int marginY, boolean hole) {
    if (hole) {
      list.fill(Pixels.OPAQUE, 0, 0, list.width(), marginY);
      list.fill(Pixels.OPAQUE, 0, list.height() - marginY, list.width(), marginY);
      list.fill(Pixels.OPAQUE, 0, 0, marginX, list.height());
      list.fill(Pixels.OPAQUE, list.width() - marginX, 0, marginX, list.height());
    } else {
      list.fill(
          Pixels.OPAQUE, marginX, marginY, list.width() - 2 * marginX, list.height() - 2 * marginY);
    }
  }

  private void tick() {
    if (!world.skipping) {
      blocking.frozenTick();
    }
  }
}
