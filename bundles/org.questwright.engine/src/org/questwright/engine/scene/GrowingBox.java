package org.questwright.engine.scene;

import org.questwright.engine.world.Screen;
import org.questwright.render.DrawList;

/**
 * The box of the box-out transition, which grows from the middle until it is as wide as the screen.
 */
final class GrowingBox {
  /** How much wider it gets in a tick, in low-resolution pixels. */
  private static final int SPEED = 16;

  private final Screen screen;
  private final int color;
  private final int growthX;
  private final int growthY;
  private int width;
  private int height;

  GrowingBox(Screen screen, int color) {
    this.screen = screen;
    this.color = color;
    growthX = screen.scaled(SPEED);
    growthY = screen.height() / Math.max(1, screen.width() / growthX);
    width = growthX;
    height = growthY;
  }

  /** Makes it a step larger, unless it is complete, and tells whether it did. */
  boolean grow() {
    if (width >= screen.width()) {
      return false;
    }
    width = Math.min(screen.width(), width + growthX);
    height = Math.min(screen.height(), height + growthY);
    return true;
  }

  /** Fills the box. As in AGS, it reaches equally far from the middle pixel on both sides. */
  void draw(DrawList list) {
    list.fill(color, left(), top(), width / 2 * 2 + 1, height / 2 * 2 + 1);
  }

  /** Fills all of the screen but the box. */
  void drawAround(DrawList list) {
    int right = left() + width;
    int bottom = top() + height;
    list.fill(color, 0, screen.top(), screen.width(), top() - screen.top());
    list.fill(color, 0, bottom, screen.width(), screen.top() + screen.height() - bottom);
    list.fill(color, 0, top(), left(), height);
    list.fill(color, right, top(), screen.width() - right, height);
  }

  private int left() {
    return screen.width() / 2 - width / 2;
  }

  private int top() {
    return screen.top() + screen.height() / 2 - height / 2;
  }
}
