package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.RoomTransition;

/** What is done to the whole picture. */
public final class Effects {
  /** The tint of everything that regions light. */
  public final Lighting ambient = new Lighting();

  /** How far the picture has faded to {@link #fadeColor}, from 0 to 255. */
  public int fade = 255;

  public int fadeColor = 0xFF000000;

  /** An ARGB colour that is laid over the picture. */
  public int tint;

  /** Bit 0 turns the picture upside down, and bit 1 mirrors it. */
  public int flip;

  public int gamma = 100;
  public int shakeTicks;
  public int shakePeriod = 2;
  public int shakeAmount;
  public @Nullable RoomTransition nextTransition;
}
