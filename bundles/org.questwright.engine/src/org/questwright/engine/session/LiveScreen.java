package org.questwright.engine.session;

import java.util.List;
import java.util.stream.Stream;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.Panel;
import org.questwright.pathfinding.Point;

/**
 * A read-only view of a running game's screen, and of how it shows the room. The screen is measured
 * in pixels. The room is measured in the units that scripts count in, which are pixels unless a
 * high-resolution game keeps low-resolution coordinates.
 */
public final class LiveScreen {
  private final Services services;

  LiveScreen(Services services) {
    this.services = services;
  }

  public int width() {
    return services.screen().width();
  }

  /** Returns the height without any letterbox bars. */
  public int height() {
    return services.screen().height();
  }

  /** Returns the screen's distance from the top of the frame, in which input is measured. */
  public int top() {
    return services.screen().top();
  }

  public int pixels(int units) {
    return services.screen().pixels(units);
  }

  public int units(int pixels) {
    return services.screen().units(pixels);
  }

  public boolean contains(Point pixel) {
    return pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() < width() && pixel.y() < height();
  }

  /** Tells whether a click at a pixel reaches the room, and not a GUI or a waiting script. */
  public boolean reachesRoom(Point pixel) {
    World world = services.world();
    if (!contains(pixel)
        || world.inputWait != null
        || !services.screen().showsRoom(units(pixel.x()), units(pixel.y()))) {
      return false;
    }
    for (GuiState gui : world.guis) {
      if (gui.visible
          && gui.definition instanceof Panel
          && (gui.style == GuiVisibility.MOUSE_AT_TOP
              ? pixel.y() < gui.popupY
              : gui.clickable && gui.contains(pixel.x(), pixel.y()))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the point of the room that a pixel shows. */
  public Point placeAt(Point pixel) {
    int x = units(pixel.x());
    int y = units(pixel.y());
    return new Point(services.screen().roomX(x, y), services.screen().roomY(x, y));
  }

  /** Returns the pixels at which the viewports show a point of the room. */
  public Stream<Point> pixelsShowing(Point place) {
    return services.world().viewports.stream()
        .filter(viewport -> viewport.camera != null)
        .flatMap(
            viewport ->
                Stream.of(project(viewport, place))
                    .filter(
                        pixel ->
                            contains(pixel)
                                && services.screen().viewportAt(pixel.x(), pixel.y()) == viewport));
  }

  /** Returns where the nearest viewport puts a point of the room, which may be off the screen. */
  public Point pixelTowards(Point place) {
    int y = pixels(place.y());
    return project(services.screen().viewportNear(pixels(place.x()), y, y), place);
  }

  /** Returns the pixels of the room that each camera sees. The game's main camera is the first. */
  public List<PixelBox> cameras() {
    World world = services.world();
    return Stream.concat(
            Stream.of(world.camera), world.cameras.stream().filter(other -> other != world.camera))
        .map(camera -> new PixelBox(camera.x, camera.y, camera.width, camera.height))
        .toList();
  }

  /** Draws what the player sees now. */
  public Bitmap screenshot() {
    return services.frameComposer().screenshot();
  }

  /** Takes the middle of a zoomed point, since its corner may round to the one before. */
  private Point project(Viewport viewport, Point place) {
    return new Point(
        between(viewport.screenX(pixels(place.x())), viewport.screenX(pixels(place.x() + 1))),
        between(viewport.screenY(pixels(place.y())), viewport.screenY(pixels(place.y() + 1))));
  }

  /** Returns a pixel from the middle of a stretch, which starts a unit. */
  private int between(int from, int to) {
    return pixels(Math.floorDiv(from + to, 2 * pixels(1)));
  }
}
