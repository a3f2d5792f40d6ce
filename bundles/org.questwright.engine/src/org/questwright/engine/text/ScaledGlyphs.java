package org.questwright.engine.text;

import java.util.stream.Stream;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.Typeface;
import org.questwright.render.Canvas;

/**
 * The letters of a font or of its outline font, at the size that they have on the screen.
 *
 * @param factor how many times the pixels of a bitmap font are enlarged
 * @param height what text is laid out by
 * @param offset how much lower they are drawn
 * @param spacing what is added to each advance
 */
record ScaledGlyphs(Typeface face, int factor, int height, int offset, int spacing) {
  boolean isBitmap() {
    return face instanceof BitmapFont;
  }

  int advance(int codePoint) {
    int advance = face.glyph(codePoint).advance() * factor;
    return advance == 0 && !isBitmap() ? 0 : advance + spacing;
  }

  /** Returns the part of a text's advances that AGS leaves out of its width. */
  int trailingSpace() {
    return isBitmap() ? spacing : 0;
  }

  /** Returns how far down a text's letters reach. */
  int height(String text) {
    return isBitmap() ? bottom(text.codePoints().mapToObj(face::glyph)) * factor : height;
  }

  /** Returns the number of rows that any of the font's letters may take. */
  int extent() {
    if (face instanceof BitmapFont bitmap) {
      return Math.max(face.height(), bottom(bitmap.glyphs().values().stream())) * factor;
    }
    return face instanceof NominalFace nominal ? nominal.extent() : height;
  }

  /** Returns how far letters may reach below a line. */
  int overhang() {
    int below = face instanceof NominalFace nominal ? nominal.overhang() : 0;
    return Math.max(0, offset + below + face.height() * factor - height);
  }

  private static int bottom(Stream<Glyph> glyphs) {
    return glyphs.mapToInt(glyph -> glyph.top() + glyph.coverage().height()).max().orElse(0);
  }

  void write(Canvas canvas, GlyphBlending glyphBlending, String text, int x, int y, int color) {
    int pen = x;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int letter = text.codePointAt(i);
      Glyph glyph = face.glyph(letter);
      int top = y + offset + glyph.top() * factor;
      glyphBlending.paint(
          canvas, glyph.coverage(), color, pen + glyph.left() * factor, top, factor);
      // AGS enlarges the spacing with the letters when it draws, though not when it measures.
      pen += advance(letter) + (factor - 1) * spacing;
    }
  }
}
