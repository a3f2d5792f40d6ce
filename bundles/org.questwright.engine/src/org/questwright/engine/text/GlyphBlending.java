package org.questwright.engine.text;

import org.questwright.media.Mask;
import org.questwright.render.Canvas;
import org.questwright.render.Pixels;

/** How the partly covered pixels of smooth letters are mixed with what lies under them. */
enum GlyphBlending {
  /** They are laid over it, as AGS does with automatic outlines from 3.6 on. */
  LAYERED,

  /** They change its colour but not its opacity. Where there is nothing, they are translucent. */
  TRUE_COLOR,

  /** A 16-bit picture has no opacity, so where there is nothing, they get the full colour. */
  HIGH_COLOR;

  private static final int RGB = 0xFFFFFF;

  /** Paints a colour through a glyph's coverage, whose pixels are enlarged by a whole factor. */
  void paint(Canvas canvas, Mask coverage, int argb, int x, int y, int factor) {
    for (int row = 0; row < coverage.height(); row++) {
      for (int column = 0; column < coverage.width(); column++) {
        int alpha = coverage.get(column, row);
        int left = x + column * factor;
        int top = y + row * factor;
        if (alpha == 255) {
          canvas.fill(Pixels.OPAQUE | argb, left, top, factor, factor);
        } else if (alpha > 0) {
          // Only bitmap fonts are enlarged, and they are never smooth.
          canvas.set(mix(alpha << 24 | argb & RGB, canvas.bitmap().get(left, top)), left, top);
        }
      }
    }
  }

  private int mix(int letter, int below) {
    if (this == LAYERED) {
      return Pixels.over(letter, below);
    }
    if (below >>> 24 == 0) {
      return this == HIGH_COLOR ? Pixels.OPAQUE | letter : letter;
    }
    return below & Pixels.OPAQUE | Pixels.over(letter, Pixels.OPAQUE | below) & RGB;
  }
}
