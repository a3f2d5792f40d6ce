package org.questwright.engine.text;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.draw.Canvas;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.Typeface;

/** One of the game's fonts, with its outline, at the size that it has on the screen. */
public final class GameFont {
  private final Typeface face;
  private final @Nullable Typeface outlineFace;
  private final int lowResFactor;

  /** The width of an automatic outline, or 0. */
  private final int border;

  /** Makes a font whose pixel glyphs are enlarged by a factor. TrueType comes at its full size. */
  GameFont(Typeface face, @Nullable Typeface outlineFace, boolean outlined, int lowResFactor) {
    this.face = face;
    this.outlineFace = outlineFace;
    this.lowResFactor = lowResFactor;
    border = outlined ? factor(face) : 0;
  }

  /** Returns the height of the letters alone. */
  public int height() {
    return face.height() * factor(face);
  }

  /** Returns how far down a text's letters reach, by which AGS centres it. */
  public int height(String text) {
    return face instanceof BitmapFont
        ? text.codePoints()
                .mapToObj(face::glyph)
                .mapToInt(glyph -> glyph.top() + glyph.coverage().height())
                .max()
                .orElse(0)
            * factor(face)
        : height();
  }

  /** Returns the distance from one line of speech to the next. */
  public int lineHeight() {
    return height() + 2 * border;
  }

  /** Returns how far letters may reach below the last line. */
  public int overhang() {
    return face instanceof NominalFace nominal ? nominal.overhang() : 0;
  }

  public int width(String text) {
    return face.width(text) * factor(face) + outlineWidth();
  }

  int advance(int codePoint) {
    return face.glyph(codePoint).advance() * factor(face);
  }

  int outlineWidth() {
    return 2 * border;
  }

  /** Draws one line, with the outline in its own colour. Both colours are ARGB. */
  public void draw(Canvas canvas, String text, int x, int y, int color, int outlineColor) {
    Typeface behind = outlineFace;
    if (behind != null) {
      write(canvas, behind, text, x, y, outlineColor);
    } else if (border > 0) {
      for (int i = 0; i < 9; i++) {
        write(canvas, face, text, x + i % 3 * border, y + i / 3 * border, outlineColor);
      }
    }
    write(canvas, face, text, x + border, y + border, color);
  }

  private void write(Canvas canvas, Typeface typeface, String text, int x, int y, int color) {
    int factor = factor(typeface);
    int pen = x;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      Glyph glyph = typeface.glyph(text.codePointAt(i));
      canvas.stencil(
          glyph.coverage(), color, pen + glyph.left() * factor, y + glyph.top() * factor, factor);
      pen += glyph.advance() * factor;
    }
  }

  private int factor(Typeface typeface) {
    return typeface instanceof BitmapFont ? lowResFactor : 1;
  }
}
