package org.questwright.engine.bindings.screen;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ScriptPoint;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;

/** Implements the members of the script type {@code Screen}. */
@ScriptApi("Screen")
public final class ScreenApi {
  private final World world;
  private final Screen screen;
  private final ViewportApi viewports;

  public ScreenApi(World world, Screen screen, ViewportApi viewports) {
    this.world = world;
    this.screen = screen;
    this.viewports = viewports;
  }

  @ScriptAttribute(help = "The game's width in pixels.", available = @Available(since = "3.5.0"))
  public int getWidth() {
    return screen.width();
  }

  @ScriptAttribute(help = "The game's height in pixels.", available = @Available(since = "3.5.0"))
  public int getHeight() {
    return screen.frameHeight();
  }

  @ScriptAttribute(
      help =
          "Whether each new room resets the first viewport and its camera, to the screen's size or"
              + " a smaller room's.",
      available = @Available(since = "3.5.0"))
  public boolean isAutoSizeViewportOnRoomLoad() {
    return world.fitsViewport;
  }

  public void setAutoSizeViewportOnRoomLoad(boolean value) {
    world.fitsViewport = value;
  }

  @ScriptAttribute(
      help = "The first viewport, which every game has.",
      available = @Available(since = "3.5.0"))
  public Viewport getViewport() {
    return world.viewport;
  }

  @ScriptAttribute(
      help = "The viewports, in the order of their making. One that does not exist is null.",
      available = @Available(since = "3.5.0"))
  public @Nullable Viewport getViewports(int index) {
    return index >= 0 && index < world.viewports.size() ? world.viewports.get(index) : null;
  }

  @ScriptAttribute(help = "How many viewports there are.", available = @Available(since = "3.5.0"))
  public int getViewportCount() {
    return world.viewports.size();
  }

  @ScriptFunction(
      name = "ScreenToRoomPoint",
      help =
          "Returns the point of the room that shows at a point of the screen, or null outside all"
              + " viewports.",
      available = @Available(since = "3.5.0", until = "3.6.0"))
  public @Nullable ScriptPoint restrictedRoomPoint(int x, int y) {
    return screenToRoomPoint(x, y, true);
  }

  @ScriptFunction(
      help =
          "Returns the point of the room that shows at a point of the screen. Outside all viewports"
              + " it goes by the first, or is null if restricted.",
      available = @Available(since = "3.6.0"))
  public @Nullable ScriptPoint screenToRoomPoint(
      int x, int y, @Default("false") boolean restrictToViewport) {
    Viewport under = viewports.getAtScreenXY(x, y);
    return under == null && restrictToViewport
        ? null
        : viewports.screenToRoomPoint(under == null ? world.viewport : under, x, y, false);
  }

  @ScriptFunction(
      help = "Returns where the first viewport has a point of the room, also out of sight.",
      available = @Available(since = "3.5.0"))
  public ScriptPoint roomToScreenPoint(int x, int y) {
    return viewports.point(
        world.viewport.screenX(screen.pixels(x)), world.viewport.screenY(screen.pixels(y)));
  }
}
