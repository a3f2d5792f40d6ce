package org.questwright.engine.room;

import org.questwright.engine.world.Camera;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;

/** Keeps the camera on the player and inside the room. */
public final class Scrolling {
  private final World world;
  private final Screen screen;
  private final RoomArt art;
  private final int usualHeight;

  public Scrolling(World world, Screen screen, RoomArt art, Game game) {
    usualHeight = game.getSettings().getHeight();
    this.world = world;
    this.screen = screen;
    this.art = art;
  }

  /** Fits the viewport to a new room: one that is tall enough fills the letterbox bars. */
  void enterRoom() {
    world.camera.locked = false;
    world.camera.height =
        screen.pixels(art.height()) >= screen.frameHeight() ? screen.frameHeight() : usualHeight;
    follow();
  }

  public void follow() {
    Camera camera = world.camera;
    if (!camera.locked) {
      place(
          screen.pixels(world.player().x) - camera.width / 2,
          screen.pixels(world.player().y) - camera.height / 2);
    }
  }

  /** Puts the camera at a point in units, and leaves it there. */
  public void lock(int x, int y) {
    place(screen.pixels(x), screen.pixels(y));
    world.camera.locked = true;
  }

  private void place(int x, int y) {
    Camera camera = world.camera;
    camera.x = Math.max(0, Math.min(x, screen.pixels(art.width()) - camera.width));
    camera.y = Math.max(0, Math.min(y, screen.pixels(art.height()) - camera.height));
  }
}
