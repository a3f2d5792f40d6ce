package org.questwright.engine.bindings.screen;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.AcceptsNull;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.world.Camera;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ScriptPoint;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;

/**
 * Implements the members of the script type {@code Viewport}. One that was deleted keeps its
 * values, and does not show.
 */
@ScriptApi("Viewport")
public final class ViewportApi {
  private final World world;
  private final Screen screen;

  public ViewportApi(World world, Screen screen) {
    this.world = world;
    this.screen = screen;
  }

  @ScriptFunction(
      help = "Adds a viewport over the whole screen. It shows nothing until it has a camera.",
      available = @Available(since = "3.5.0"))
  public Viewport create() {
    Viewport viewport = new Viewport(screen.width(), screen.height());
    world.viewports.add(viewport);
    return viewport;
  }

  @ScriptFunction(
      help = "Returns the frontmost visible viewport at a point of the screen, or null.",
      available = @Available(since = "3.5.0"))
  public @Nullable Viewport getAtScreenXY(int x, int y) {
    return screen.viewportAt(screen.pixels(x), screen.pixels(y));
  }

  @ScriptFunction(help = "Removes it. The first viewport stays.")
  public void delete(@This Viewport viewport) {
    if (viewport != world.viewport) {
      world.viewports.remove(viewport);
    }
  }

  @ScriptFunction(help = "Sets its place on the screen and its size.")
  public void setPosition(@This Viewport viewport, int x, int y, int width, int height) {
    setX(viewport, x);
    setY(viewport, y);
    setWidth(viewport, width);
    setHeight(viewport, height);
  }

  @ScriptFunction(
      help =
          "Returns the point of the room that it shows at a point of the screen. That is null"
              + " without a camera, or if clipped and outside it.")
  public @Nullable ScriptPoint screenToRoomPoint(
      @This Viewport viewport, int x, int y, @Default("true") boolean clipViewport) {
    int column = screen.pixels(x);
    int row = screen.pixels(y);
    return viewport.camera == null || clipViewport && !viewport.contains(column, row)
        ? null
        : point(viewport.roomX(column), viewport.roomY(row));
  }

  @ScriptFunction(
      help =
          "Returns where on the screen it shows a point of the room. That is null without a camera,"
              + " or if clipped and outside it.")
  public @Nullable ScriptPoint roomToScreenPoint(
      @This Viewport viewport, int x, int y, @Default("true") boolean clipViewport) {
    int column = viewport.screenX(screen.pixels(x));
    int row = viewport.screenY(screen.pixels(y));
    return viewport.camera == null || clipViewport && !viewport.contains(column, row)
        ? null
        : point(column, row);
  }

  @ScriptAttribute(help = "Its left edge on the screen.")
  public int getX(@This Viewport viewport) {
    return screen.units(viewport.x);
  }

  public void setX(@This Viewport viewport, int value) {
    viewport.x = screen.pixels(value);
  }

  @ScriptAttribute(help = "Its top edge on the screen.")
  public int getY(@This Viewport viewport) {
    return screen.units(viewport.y);
  }

  public void setY(@This Viewport viewport, int value) {
    viewport.y = screen.pixels(value);
  }

  @ScriptAttribute(help = "Its width, which is at least 1.")
  public int getWidth(@This Viewport viewport) {
    return screen.units(viewport.width);
  }

  public void setWidth(@This Viewport viewport, int value) {
    viewport.width = Math.max(1, screen.pixels(value));
  }

  @ScriptAttribute(help = "Its height, which is at least 1.")
  public int getHeight(@This Viewport viewport) {
    return screen.units(viewport.height);
  }

  public void setHeight(@This Viewport viewport, int value) {
    viewport.height = Math.max(1, screen.pixels(value));
  }

  @ScriptAttribute(help = "The camera whose picture it shows, or null.")
  public @Nullable Camera getCamera(@This Viewport viewport) {
    return viewport.camera;
  }

  public void setCamera(@This Viewport viewport, @AcceptsNull @Nullable Camera value) {
    if (value == null || world.cameras.contains(value)) {
      viewport.camera = value;
    }
  }

  @ScriptAttribute(help = "Whether it is drawn and can be clicked.")
  public boolean isVisible(@This Viewport viewport) {
    return viewport.visible;
  }

  public void setVisible(@This Viewport viewport, boolean value) {
    viewport.visible = value;
  }

  @ScriptAttribute(help = "Its place among the viewports: a higher one is in front.")
  public int getZOrder(@This Viewport viewport) {
    return viewport.zOrder;
  }

  public void setZOrder(@This Viewport viewport, int value) {
    viewport.zOrder = value;
  }

  ScriptPoint point(int x, int y) {
    return new ScriptPoint(screen.units(x), screen.units(y));
  }
}
