package org.questwright.engine.world;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptType;

/** A rectangle of the room that viewports show, in pixels. */
@ScriptType(
    value = "Camera",
    help = "A rectangle of the room, which viewports show on the screen.",
    available = @Available(since = "3.5.0"))
public final class Camera {
  public int width;
  public int height;
  public int x;
  public int y;

  /** A script has placed it, so it does not follow the player. */
  public boolean locked;

  public Camera(int width, int height) {
    this.width = width;
    this.height = height;
  }
}
