package org.questwright.engine.gui;

/** A rectangle of pixels. */
record Box(int x, int y, int width, int height) {
  boolean contains(int pointX, int pointY) {
    return pointX >= x && pointY >= y && pointX < x + width && pointY < y + height;
  }
}
