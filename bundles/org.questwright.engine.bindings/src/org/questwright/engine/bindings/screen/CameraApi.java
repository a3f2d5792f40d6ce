package org.questwright.engine.bindings.screen;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.room.Scrolling;
import org.questwright.engine.world.Camera;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;

/**
 * Implements the members of the script type {@code Camera}. One that was deleted keeps its values,
 * and nothing shows it.
 */
@ScriptApi("Camera")
public final class CameraApi {
  /** The members of {@code Game} that list the cameras. */
  @ScriptApi("Game")
  public static final class GameCameras {
    private final World world;

    public GameCameras(World world) {
      this.world = world;
    }

    @ScriptAttribute(
        help = "The first camera, which every game has.",
        available = @Available(since = "3.5.0"))
    public Camera getCamera() {
      return world.camera;
    }

    @ScriptAttribute(
        help = "The cameras, in the order of their making. One that does not exist is null.",
        available = @Available(since = "3.5.0"))
    public @Nullable Camera getCameras(int index) {
      return index >= 0 && index < world.cameras.size() ? world.cameras.get(index) : null;
    }

    @ScriptAttribute(help = "How many cameras there are.", available = @Available(since = "3.5.0"))
    public int getCameraCount() {
      return world.cameras.size();
    }
  }

  private final World world;
  private final Screen screen;
  private final Scrolling scrolling;

  public CameraApi(World world, Screen screen, Scrolling scrolling) {
    this.world = world;
    this.screen = screen;
    this.scrolling = scrolling;
  }

  @ScriptFunction(
      help = "Adds a camera of the screen's size, which follows the player.",
      available = @Available(since = "3.5.0"))
  public Camera create() {
    Camera camera = new Camera(1, 1);
    scrolling.resize(camera, screen.width(), screen.height());
    world.cameras.add(camera);
    return camera;
  }

  @ScriptFunction(help = "Removes it, which leaves its viewports empty. The first camera stays.")
  public void delete(@This Camera camera) {
    if (camera != world.camera && world.cameras.remove(camera)) {
      world.viewports.stream()
          .filter(viewport -> viewport.camera == camera)
          .forEach(viewport -> viewport.camera = null);
    }
  }

  @ScriptFunction(help = "Puts its top left corner at a point of the room, and ends AutoTracking.")
  public void setAt(@This Camera camera, int x, int y) {
    scrolling.lock(camera, screen.pixels(x), screen.pixels(y));
  }

  @ScriptFunction(
      help = "Sets how much of the room it sees. Less than its viewport's size zooms in.")
  public void setSize(@This Camera camera, int width, int height) {
    scrolling.resize(camera, screen.pixels(width), screen.pixels(height));
  }

  @ScriptAttribute(help = "Its left edge in the room. Setting it ends AutoTracking.")
  public int getX(@This Camera camera) {
    return screen.units(camera.x);
  }

  public void setX(@This Camera camera, int value) {
    scrolling.lock(camera, screen.pixels(value), camera.y);
  }

  @ScriptAttribute(help = "Its top edge in the room. Setting it ends AutoTracking.")
  public int getY(@This Camera camera) {
    return screen.units(camera.y);
  }

  public void setY(@This Camera camera, int value) {
    scrolling.lock(camera, camera.x, screen.pixels(value));
  }

  @ScriptAttribute(help = "Its width, which is at most the room's.")
  public int getWidth(@This Camera camera) {
    return screen.units(camera.width);
  }

  public void setWidth(@This Camera camera, int value) {
    scrolling.resize(camera, screen.pixels(value), camera.height);
  }

  @ScriptAttribute(help = "Its height, which is at most the room's.")
  public int getHeight(@This Camera camera) {
    return screen.units(camera.height);
  }

  public void setHeight(@This Camera camera, int value) {
    scrolling.resize(camera, camera.width, screen.pixels(value));
  }

  @ScriptAttribute(help = "Whether it follows the player.")
  public boolean isAutoTracking(@This Camera camera) {
    return !camera.locked;
  }

  public void setAutoTracking(@This Camera camera, boolean value) {
    camera.locked = !value;
  }
}
