package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.View;

/** A frame of a view, and the animation that is moving it on. */
public final class Pose {
  public @Nullable View view;
  public int loop;
  public int frame;
  public boolean animating;
  public boolean repeats;
  public boolean backwards;

  /** Ticks that are added to each frame's own delay. */
  public int delay;

  /** Ticks until the next frame. */
  public int wait;

  /** The volume of this animation's sounds, in percent. */
  public int volume = 100;

  /** The same for the sounds of every animation and walk. */
  public int soundVolume = 100;

  public int soundPanning;

  /** In thousandths. */
  public int soundSpeed = 1000;
}
