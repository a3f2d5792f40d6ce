package org.questwright.engine.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.ScalableFace;
import org.questwright.media.font.Typeface;
import org.questwright.model.game.Font;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * A TrueType font as AGS lays it out. Before 3.6, and since by choice, a line is as high as the
 * font's nominal size, whatever its letters need, so descenders may hang below it.
 */
final class NominalFace implements Typeface {
  /** AGS draws all TrueType text this much higher than the font's metrics say. */
  private static final int LIFT = 1;

  private final ScalableFace face;
  private final CodePages codePages;
  private final Consumer<String> warnings;
  private final Map<Integer, Glyph> glyphs = new HashMap<>();
  private final int height;

  /** How far below the top of a line the baseline is, before the lift. */
  private final int baseline;

  /** Lays out a face by a version's rules. The warnings are told of each damaged glyph once. */
  NominalFace(
      ScalableFace face, Font font, Compatibility compatibility, Consumer<String> warnings) {
    this.face = face;
    this.warnings = warnings;
    codePages = new CodePages(font.getCodePages());
    int size = face.rendering().size();
    boolean fitAscent =
        compatibility.has(Quirk.OWN_FONT_METRICS)
            ? font.isFitAscent()
            : !face.rendering().smooth() || !compatibility.has(Quirk.SMOOTH_TEXT_KEEPS_ASCENT);
    baseline = fitAscent ? size : face.ascent();
    height =
        font.isNominalHeight() || !compatibility.has(Quirk.OWN_FONT_METRICS)
            ? size
            : statedHeight();
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int ascent() {
    return baseline - LIFT;
  }

  @Override
  public Glyph glyph(int codePoint) {
    Glyph known = glyphs.get(codePoint);
    if (known != null) {
      return known;
    }
    int code = face.has(codePoint) ? codePoint : codePages.byteOf(codePoint);
    face.damage(code).ifPresent(warnings);
    Glyph own = face.glyph(code);
    Glyph placed =
        new Glyph(own.advance(), own.left(), own.top() - face.ascent() + ascent(), own.coverage());
    glyphs.put(codePoint, placed);
    return placed;
  }

  /** Returns the height of a line with room for the descent that the font states. */
  int statedHeight() {
    return baseline + face.descent();
  }

  /** Returns the number of rows that a line and the highest and lowest glyphs take together. */
  int extent() {
    int top = Math.min(0, baseline - face.highest());
    return Math.max(statedHeight(), baseline + face.lowest() + 1) - top;
  }

  /** Returns how far letters may reach below the line. */
  int overhang() {
    return Math.max(0, statedHeight() - LIFT - height);
  }
}
