package org.questwright.engine.text;

import org.questwright.engine.draw.Canvas;

/**
 * An automatic outline, which is made of copies of a text around its place.
 *
 * @param thickness 0 for none
 * @param width what it adds to the width of a text
 */
record Border(int thickness, int width, boolean round, Ink ink) {
  static final Border NONE = new Border(0, 0, false, Ink.LAYERED);

  /** Draws the outline of a text that starts at a point. */
  void draw(Canvas canvas, Letters letters, String text, int x, int y, int color) {
    // Enlarged pixels leave no gaps between copies that lie one of them apart.
    int step = !round && thickness % letters.factor() == 0 ? letters.factor() : 1;
    for (int down = -thickness; thickness > 0 && down <= thickness; down += step) {
      for (int across = -thickness; across <= thickness; across += step) {
        if (!round || across * across + down * down <= thickness * (thickness + 1)) {
          letters.write(canvas, ink, text, x + across, y + down, color);
        }
      }
    }
  }
}
