package org.questwright.engine.gui;

import org.questwright.engine.world.ControlState;

/** A rectangle of pixels. */
record Box(int x, int y, int width, int height) {
  /** Returns what a control's border and padding leave for its contents. */
  static Box inside(ControlState control) {
    return new Box(
        control.x + control.insetX(),
        control.y + control.insetY(),
        control.width - 2 * control.insetX(),
        control.height - 2 * control.insetY());
  }

  boolean contains(int pointX, int pointY) {
    return pointX >= x && pointY >= y && pointX < x + width && pointY < y + height;
  }

  Box moved(int dx, int dy) {
    return new Box(x + dx, y + dy, width, height);
  }
}
