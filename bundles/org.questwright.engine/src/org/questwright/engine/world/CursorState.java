package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.View;

/** A cursor mode. */
public final class CursorState {
  public static final int WALK = 0;
  public static final int LOOK = 1;
  public static final int INTERACT = 2;
  public static final int TALK = 3;
  public static final int USE_INVENTORY = 4;
  public static final int PICK_UP = 5;
  public static final int POINTER = 6;
  public static final int WAIT = 7;
  public static final int USER_1 = 8;
  public static final int USER_2 = 9;

  public final Cursor definition;
  public int image;
  public int hotspotX;
  public int hotspotY;

  /** Ticks that are added to each frame's own delay. */
  public int delay;

  public @Nullable View view;
  public boolean enabled = true;

  CursorState(Cursor definition) {
    this.definition = definition;
    image = definition.getImage();
    hotspotX = definition.getHotspotX();
    hotspotY = definition.getHotspotY();
    delay = definition.getAnimationDelay();
    view = definition.getView();
  }
}
