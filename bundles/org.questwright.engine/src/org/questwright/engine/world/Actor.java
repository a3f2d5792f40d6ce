package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;

/** What characters and room objects have in common. Positions are in units. */
public abstract sealed class Actor implements Spot permits CharacterState, ObjectState {
  public final Pose pose = new Pose();
  public int x;
  public int y;

  /** The line by which it is sorted, or 0 or less for its own y. */
  public int baseline;

  /** In percent. */
  public int transparency;

  /** In percent. */
  public int scale = 100;

  public int blockingWidth;
  public int blockingHeight;
  public boolean visible = true;
  public boolean clickable;
  public boolean solid;
  public boolean scaledByArea;
  public boolean litByRegion;
  public boolean ignoresWalkBehinds;

  /** A tint of its own, in place of the region's. */
  public @Nullable Lighting tint;

  public @Nullable Route route;

  public int effectiveBaseline() {
    return baseline > 0 ? baseline : y;
  }
}
