package org.questwright.engine.paint;

import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.world.SurfaceState;

/** The member of {@code Room} that opens a background for drawing. */
@ScriptApi("Room")
public final class BackgroundApi {
  private final Surfaces surfaces;

  public BackgroundApi(Surfaces surfaces) {
    this.surfaces = surfaces;
  }

  @ScriptFunction(
      help =
          "Opens a frame of the background for drawing, or else the current one. What is drawn is"
              + " gone once the player leaves the room.")
  public SurfaceState getDrawingSurfaceForBackground(@Default(PaintEnums.NO_VALUE_TEXT) int frame) {
    SurfaceState surface = surfaces.open();
    surface.background = surfaces.frame(frame);
    return surface;
  }
}
