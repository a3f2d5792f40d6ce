package org.questwright.engine.scene;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.Effects;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.game.Game;
import org.questwright.model.game.RoomTransition;
import org.questwright.render.Pixels;
import org.questwright.render.Texture;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Fades and shakes the screen, and plays the transitions between rooms. The game is paused
 * meanwhile.
 */
public final class Transitions {
  private static final int ROOM_FADE_SPEED = 5;

  /** The speed of a fade that was given none above 0. */
  private static final int FALLBACK_FADE_SPEED = 4;

  private static final int FADE_PER_SPEED = 4;
  private static final int STEPS = 16;

  /** How often a second a shake moves the picture. */
  private static final int SHAKE_RATE = 20;

  /** The step at which each pixel of a 4x4 tile dissolves, row by row. */
  private static final int[] DISSOLVE_STEPS = {
    0, 1, 7, 10, 15, 4, 3, 14, 6, 13, 8, 2, 9, 11, 5, 12
  };

  private final World world;
  private final Screen screen;
  private final FrameComposer frameComposer;
  private final Blocking blocking;
  private final Colors colors;

  private final Compatibility compatibility;

  /** The room that was left, while it still covers the new one. */
  private @Nullable Texture oldRoom;

  public Transitions(
      Game game,
      World world,
      Screen screen,
      FrameComposer frameComposer,
      Blocking blocking,
      Colors colors) {
    this.world = world;
    this.screen = screen;
    this.frameComposer = frameComposer;
    this.blocking = blocking;
    this.colors = colors;
    compatibility = new Compatibility(game);
  }

  /** Fades the last frame out. What a script has changed since then does not show. */
  public void fadeOut(int speed) {
    if (!compatibility.has(Quirk.UNIFIED_FADES) || world.effects.tint == 0) {
      frameComposer.hold(true);
      fadeTo(255, speed);
      frameComposer.hold(false);
    }
  }

  public void fadeIn(int speed) {
    Effects effects = world.effects;
    if (compatibility.has(Quirk.UNIFIED_FADES)
        ? effects.tint != 0
        : world.variables.noFadeIn != 0 && !colors.isIndexed()) {
      effects.fade = 0;
    } else if (!compatibility.has(Quirk.UNIFIED_FADES)) {
      effects.fade = 255;
    }
    fadeTo(0, speed);
  }

  /** Shows the picture at once, if only its palette was faded. A room's own fade is left alone. */
  public void paletteRestored() {
    if (colors.isIndexed()
        && compatibility.has(Quirk.FADES_PALETTE_ONLY)
        && world.currentRoom().phase.compareTo(CurrentRoom.Phase.SHOWN) >= 0) {
      world.effects.fade = 0;
    }
  }

  /** Shakes the picture up and down for two seconds. */
  public void shake(int amount) {
    Effects effects = world.effects;
    effects.shakeAmount = amount;
    effects.shakePeriod = 2 * Math.max(1, world.ticksPerSecond / SHAKE_RATE);
    for (effects.shakeTicks = 2 * world.ticksPerSecond;
        effects.shakeTicks > 0;
        effects.shakeTicks--) {
      effects.shakeClock++;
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
      Texture texture = Texture.background(frameComposer.lastFrame());
      oldRoom = texture;
      frameComposer.cover(list -> list.draw(texture, 0, 0));
    } else if (style == RoomTransition.FADE) {
      fadeOut(ROOM_FADE_SPEED);
    } else if (style == RoomTransition.BOX_OUT && world.effects.fade < 255) {
      frameComposer.hold(true);
      growBox(false);
      world.effects.fade = 255;
      frameComposer.hold(false);
    }
  }

  /** Forgets a transition that was cut off. */
  public void abandon() {
    oldRoom = null;
    frameComposer.hold(false);
    frameComposer.cover(null);
  }

  /** Reveals the room that has been entered. */
  public void in() {
    RoomTransition style = style();
    Texture old = oldRoom;
    oldRoom = null;
    world.effects.nextTransition = null;
    frameComposer.cover(null);
    if (style == RoomTransition.INSTANT) {
      world.effects.fade = 0;
    } else if (style == RoomTransition.BOX_OUT) {
      world.effects.fade = 0;
      growBox(true);
    } else if (style == RoomTransition.FADE || old == null) {
      fadeIn(ROOM_FADE_SPEED);
    } else {
      world.effects.fade = 0;
      wearAway(old, style == RoomTransition.DISSOLVE);
    }
  }

  /** AGS plays no transition while the screen is tinted. */
  private RoomTransition style() {
    RoomTransition next = world.effects.nextTransition;
    return world.effects.tint != 0
        ? RoomTransition.INSTANT
        : next == null ? world.options.transition : next;
  }

  private void fadeTo(int target, int speed) {
    Effects effects = world.effects;
    int step = FADE_PER_SPEED * (speed < 1 ? FALLBACK_FADE_SPEED : Math.min(64, speed));
    while (effects.fade != target) {
      effects.fade += Math.max(-step, Math.min(step, target - effects.fade));
      tick();
    }
  }

  private void wearAway(Texture old, boolean dissolving) {
    for (int step = 0; step < STEPS; step++) {
      if (dissolving) {
        dissolve(old, step);
      }
      int opacity = dissolving ? 255 : crossfadeOpacity(step);
      frameComposer.cover(list -> list.draw(old, 0, 0).fade(opacity));
      tick();
    }
    frameComposer.cover(null);
  }

  private void dissolve(Texture old, int step) {
    Bitmap bitmap = old.picture().toBitmap();
    for (int y = 0; y < bitmap.height(); y++) {
      int row = Math.floorMod(y - screen.top(), 4);
      for (int x = 0; x < bitmap.width(); x++) {
        if (DISSOLVE_STEPS[4 * row + x % 4] == step) {
          bitmap.set(x, y, 0);
        }
      }
    }
    old.changed();
  }

  /** AGS leaves out the old room once less than a step of it remains. */
  private static int crossfadeOpacity(int step) {
    int opacity = 254 - STEPS * (step + 1);
    return opacity > STEPS ? opacity : 0;
  }

  /** Grows a box from the middle: a solid one, or a hole through which the room shows. */
  private void growBox(boolean hole) {
    GrowingBox box =
        new GrowingBox(
            screen,
            compatibility.has(Quirk.UNIFIED_FADES) ? world.effects.fadeColor : Pixels.OPAQUE);
    frameComposer.cover(hole ? box::drawAround : box::draw);
    while (box.grow()) {
      tick();
    }
    frameComposer.cover(null);
  }

  private void tick() {
    if (!world.skipping) {
      frameComposer.showCursor(false);
      try {
        blocking.frozenTick();
      } finally {
        frameComposer.showCursor(true);
      }
    }
  }
}
