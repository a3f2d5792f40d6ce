package org.questwright.engine.room;

import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.Camera;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Viewport;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;

/** Keeps the cameras on the player and inside the room. */
public final class Scrolling {
  private final World world;
  private final Screen screen;
  private final RoomGraphics graphics;
  private final int usualHeight;

  public Scrolling(World world, Screen screen, RoomGraphics graphics, Game game) {
    usualHeight = game.getSettings().getHeight();
    this.world = world;
    this.screen = screen;
    this.graphics = graphics;
  }

  /** Fits the screen to a new room, which fills the letterbox bars if it is tall enough. */
  void enterRoom() {
    world.screenHeight =
        screen.pixels(graphics.height()) >= screen.frameHeight()
            ? screen.frameHeight()
            : usualHeight;
    if (world.fitsViewport) {
      Viewport viewport = world.viewport;
      viewport.x = 0;
      viewport.y = 0;
      viewport.width = Math.min(screen.width(), graphics.original(0).width());
      viewport.height = Math.min(screen.height(), graphics.original(0).height());
      Camera camera = viewport.camera;
      if (camera != null) {
        camera.locked = false;
        resize(camera, viewport.width, viewport.height);
      }
    }
    world.cameras.forEach(camera -> resize(camera, camera.width, camera.height));
    follow();
  }

  public void follow() {
    if (world.screenHeight == 0) {
      // A game that was saved before there were viewports has the screen's height in its camera.
      world.screenHeight = world.camera.height;
      world.viewport.height = world.camera.height;
    }
    for (int i = 0; i < world.cameras.size(); i++) {
      Camera camera = world.cameras.get(i);
      if (!camera.locked) {
        place(
            camera,
            screen.pixels(world.player().x) - camera.width / 2,
            screen.pixels(world.player().y) - camera.height / 2);
      }
    }
  }

  /** Puts a camera at a pixel of the room, and leaves it there. */
  public void lock(Camera camera, int x, int y) {
    place(camera, x, y);
    camera.locked = true;
  }

  /** Gives a camera a size in pixels, which is no more than the room's. */
  public void resize(Camera camera, int width, int height) {
    boolean inRoom = world.currentRoom != null;
    camera.width = Math.max(1, inRoom ? Math.min(width, graphics.original(0).width()) : width);
    camera.height = Math.max(1, inRoom ? Math.min(height, graphics.original(0).height()) : height);
    place(camera, camera.x, camera.y);
  }

  private void place(Camera camera, int x, int y) {
    boolean inRoom = world.currentRoom != null;
    camera.x =
        Math.max(0, inRoom ? Math.min(x, screen.pixels(graphics.width()) - camera.width) : x);
    camera.y =
        Math.max(0, inRoom ? Math.min(y, screen.pixels(graphics.height()) - camera.height) : y);
  }
}
