package org.questwright.engine.world;

/** The part of the room that is shown, in pixels. */
public final class Camera {
  public final int width;
  public int height;
  public int x;
  public int y;

  /** A script has placed it, so it does not follow the player. */
  public boolean locked;

  Camera(int width, int height) {
    this.width = width;
    this.height = height;
  }
}
