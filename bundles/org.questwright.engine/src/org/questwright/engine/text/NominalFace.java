package org.questwright.engine.text;

import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.Typeface;
import org.questwright.model.game.Font;

/**
 * A TrueType font as AGS lays it out. Before 3.6, and since by choice, a line is as high as the
 * font's nominal size, whatever its letters need, so descenders may hang below it.
 *
 * @param drop how much lower than in its own metrics each glyph is drawn
 */
record NominalFace(Typeface face, int height, int drop) implements Typeface {
  private static final AgsVersion SMOOTH_KEEPS_ASCENT = AgsVersion.of("3.2");
  private static final AgsVersion SMOOTH_LOSES_ASCENT = AgsVersion.of("3.4.1");
  static final AgsVersion OWN_METRICS = AgsVersion.of("3.6");

  /** Returns a font with the metrics that it had in a version of AGS. */
  static Typeface of(Typeface face, Font font, int size, boolean smooth, AgsVersion version) {
    if (version.isAtLeast(OWN_METRICS)) {
      return new NominalFace(
          face,
          font.isNominalHeight() ? size : face.height(),
          (font.isFitAscent() ? size - face.ascent() : 0) - 1);
    }
    boolean keepsAscent =
        smooth && version.isAtLeast(SMOOTH_KEEPS_ASCENT) && !version.isAtLeast(SMOOTH_LOSES_ASCENT);
    return new NominalFace(face, size, (keepsAscent ? 0 : size - face.ascent()) - 1);
  }

  @Override
  public int ascent() {
    return face.ascent() + drop;
  }

  @Override
  public Glyph glyph(int codePoint) {
    Glyph glyph = face.glyph(codePoint);
    return new Glyph(glyph.advance(), glyph.left(), glyph.top() + drop, glyph.coverage());
  }

  @Override
  public int width(CharSequence text) {
    return face.width(text);
  }

  /** Returns how far letters may reach below the line. */
  int overhang() {
    return Math.max(0, face.height() + drop - height);
  }
}
