package org.questwright.media.font;

import java.util.Map;
import org.questwright.media.Mask;

/**
 * A font whose glyphs were drawn pixel by pixel. A question mark stands in for missing ones.
 *
 * @param glyphs by Unicode code point
 */
public record BitmapFont(int height, Map<Integer, Glyph> glyphs) implements Typeface {
  public BitmapFont {
    glyphs = Map.copyOf(glyphs);
  }

  @Override
  public Glyph glyph(int codePoint) {
    Glyph glyph = glyphs.get(codePoint);
    if (glyph == null) {
      glyph = glyphs.get((int) '?');
    }
    return glyph != null ? glyph : new Glyph(0, 0, 0, new Mask(0, 0));
  }
}
