package org.questwright.engine.text;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.questwright.media.Mask;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.script.runtime.version.AgsVersion;
import org.questwright.script.runtime.version.Compatibility;

/** How high a text is, by its lines and by its font's whole extent. */
public class ParagraphTest {
  @Test
  public void extentOfBitmapFontReachesToItsTallestGlyphAndIncludesTheOutline() {
    Glyph tall = new Glyph(4, 0, 0, new Mask(3, 10));
    ScaledGlyphs scaledGlyphs =
        new ScaledGlyphs(new BitmapFont(9, Map.of((int) '|', tall)), 2, 18, 0, 0);
    AutomaticOutline automaticOutline = new AutomaticOutline(1, 2, false, GlyphBlending.LAYERED);
    Compatibility compatibility = new Compatibility(AgsVersion.of("3.6.0"), AgsVersion.of("3.6.0"));
    GameFont font =
        new GameFont(
            scaledGlyphs, null, automaticOutline, 0, GlyphBlending.TRUE_COLOR, compatibility);
    Paragraph text = Paragraph.wrap(font, "a[b", 99);
    assertEquals(List.of(40, 42), List.of(text.height(), text.extent()));
  }
}
