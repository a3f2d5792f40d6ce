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
}
