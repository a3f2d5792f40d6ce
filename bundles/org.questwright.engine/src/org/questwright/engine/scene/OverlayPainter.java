package org.questwright.engine.scene;

import java.util.Arrays;
import org.questwright.engine.speech.Overlays;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.render.DrawList;
import org.questwright.render.Quad;

/** Draws the overlays of the screen, in order with the GUIs. */
public final class OverlayPainter {
  private final World world;
  private final Screen screen;
  private final Overlays overlays;
  private final Colors colors;

  /** A z-order in the high half, and an overlay's index in the low half. */
  private long[] order = new long[0];

  private int count;
  private int drawn;

  public OverlayPainter(World world, Screen screen, Overlays overlays, Colors colors) {
    this.world = world;
    this.screen = screen;
    this.overlays = overlays;
    this.colors = colors;
  }

  /** Sorts the overlays for a new frame. */
  void begin() {
    if (order.length < world.overlays.size()) {
      order = new long[2 * world.overlays.size()];
    }
    count = 0;
    drawn = 0;
    for (int i = 0; i < world.overlays.size(); i++) {
      OverlayState overlay = world.overlays.get(i);
      if (!overlay.inRoom && overlay.shows()) {
        order[count++] = (long) overlay.order() << Integer.SIZE | i;
      }
    }
    Arrays.sort(order, 0, count);
  }

  /** Draws those that are left, up to a z-order that is not included. */
  void drawBelow(DrawList list, long zOrder) {
    while (drawn < count && order[drawn] >> Integer.SIZE < zOrder) {
      OverlayState overlay = world.overlays.get((int) order[drawn++]);
      draw(list, overlay, overlays.x(overlay), screen.top() + overlays.y(overlay));
    }
  }

  Quad draw(DrawList list, OverlayState overlay, int x, int y) {
    return list.draw(overlays.texture(overlay), x, y, overlay.width(), overlay.height())
        .fade(colors.opacity(overlay.transparency));
  }
}
