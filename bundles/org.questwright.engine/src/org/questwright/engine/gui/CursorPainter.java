package org.questwright.engine.gui;

import org.questwright.engine.asset.Sprites;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.Options;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.render.DrawList;

/** Draws the cursor, and the mark on an inventory cursor's hotspot. */
final class CursorPainter {
  private final World world;
  private final Screen screen;
  private final ThingIndex thingIndex;
  private final Sprites sprites;
  private final Colors colors;
  private final CursorAnimation animation;

  CursorPainter(Guis.Parts parts, CursorAnimation animation) {
    world = parts.world();
    screen = parts.screen();
    thingIndex = parts.things();
    sprites = parts.sprites();
    colors = parts.colors();
    this.animation = animation;
  }

  void draw(DrawList frame) {
    MouseState mouse = world.mouse;
    CursorState cursor = thingIndex.cursors.find(mouse.shownMode);
    int image = cursor == null ? 0 : animation.image(cursor);
    if (cursor == null
        || !mouse.visible
        || !mouse.enabled
        || image <= 0
        || !sprites.exists(image)) {
      return;
    }
    int y = mouse.y + screen.top();
    frame.draw(sprites.texture(image), mouse.x - cursor.hotspotX, y - cursor.hotspotY);
    if (mouse.shownMode == CursorState.USE_INVENTORY) {
      mark(frame, mouse.x, y);
    }
  }

  private void mark(DrawList frame, int x, int y) {
    Options options = world.options;
    int sprite = options.markerSprite;
    int dot = screen.scaled(1);
    if (sprite > 0) {
      frame.draw(
          sprites.texture(sprite), x - sprites.width(sprite) / 2, y - sprites.height(sprite) / 2);
    } else if (options.markerDotColor > 0) {
      if (options.markerCrossColor > 0) {
        int cross = colors.argb(options.markerCrossColor);
        frame.fill(cross, x - dot, y, 3 * dot, dot);
        frame.fill(cross, x, y - dot, dot, 3 * dot);
      }
      frame.fill(colors.argb(options.markerDotColor), x, y, dot, dot);
    }
  }
}
