package org.questwright.engine.text;

import org.questwright.render.Canvas;

/**
 * The settings of a font's automatic outline, which is drawn as copies of a text around its place.
 *
 * @param thickness 0 for none
 * @param width what it adds to the width of a text
 */
record AutomaticOutline(int thickness, int width, boolean round, GlyphBlending ink) {
  static final AutomaticOutline NONE = new AutomaticOutline(0, 0, false, GlyphBlending.LAYERED);

  /** Draws the outline of a text that starts at a point. */
  void draw(Canvas canvas, ScaledGlyphs scaledGlyphs, String text, int x, int y, int color) {
    // Enlarged pixels leave no gaps between copies that lie one of them apart.
    int step = !round && thickness % scaledGlyphs.factor() == 0 ? scaledGlyphs.factor() : 1;
    for (int dy = -thickness; thickness > 0 && dy <= thickness; dy += step) {
      for (int dx = -thickness; dx <= thickness; dx += step) {
        if (!round || dx * dx + dy * dy <= thickness * (thickness + 1)) {
          scaledGlyphs.write(canvas, ink, text, x + dx, y + dy, color);
        }
      }
    }
  }
}
