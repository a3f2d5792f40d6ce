package org.questwright.engine.plugin;

import java.util.Map;
import java.util.WeakHashMap;
import org.questwright.api.Image;
import org.questwright.api.engine.Painter;
import org.questwright.api.engine.RunningGame;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/** Implements the plug-in API's view of a running game. */
final class PluginView implements RunningGame {
  private final World world;
  private final Screen screen;
  private final Sprites sprites;
  private final Frontend frontend;
  private final Map<Image, Texture> textures = new WeakHashMap<>();

  PluginView(World world, Screen screen, Sprites sprites, Frontend frontend) {
    this.world = world;
    this.screen = screen;
    this.sprites = sprites;
    this.frontend = frontend;
  }

  @Override
  public int width() {
    return screen.width();
  }

  @Override
  public int height() {
    return screen.height();
  }

  @Override
  public int room() {
    return world.currentRoom == null ? -1 : world.room().definition.getNumber();
  }

  @Override
  public int cameraX() {
    return world.camera.x;
  }

  @Override
  public int cameraY() {
    return world.camera.y;
  }

  @Override
  public int random(int max) {
    if (max < 0) {
      throw new IllegalArgumentException("no number is from 0 to " + max);
    }
    return world.random.roll(max);
  }

  @Override
  public void log(String line) {
    frontend.log(line);
  }

  Painter painterOf(DrawList frame) {
    return new Painter() {
      @Override
      public void fill(int x, int y, int width, int height, int argb) {
        frame.fill(argb, x, y + screen.top(), width, height);
      }

      @Override
      public void sprite(int number, int x, int y, int opacity) {
        draw(sprites.texture(number), x, y, opacity);
      }

      @Override
      public void image(Image image, int x, int y, int opacity) {
        draw(
            textures.computeIfAbsent(
                image,
                first -> Texture.sprite(new Bitmap(first.width(), first.height(), first.pixels()))),
            x,
            y,
            opacity);
      }

      private void draw(Texture texture, int x, int y, int opacity) {
        frame.draw(texture, x, y + screen.top()).fade(Math.max(0, Math.min(255, opacity)));
      }
    };
  }
}
