package org.questwright.engine.text;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.media.Mask;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;

/** How high a text is, by its lines and by its font's whole extent. */
public class ParagraphTest {
  @Test
  public void extentOfBitmapFontReachesToItsTallestGlyphAndIncludesTheOutline() {
    Glyph tall = new Glyph(4, 0, 0, new Mask(3, 10));
    Letters letters = new Letters(new BitmapFont(9, Map.of((int) '|', tall)), 2, 18, 0, 0);
    Border border = new Border(1, 2, false, Ink.LAYERED);
    TextRules rules = new TextRules(AgsVersion.of("3.6.0"));
    GameFont font = new GameFont(letters, null, border, 0, Ink.TRUE_COLOR, rules);
    Paragraph text = Paragraph.wrap(font, "a[b", 99);
    assertEquals(List.of(40, 42), List.of(text.height(), text.extent()));
  }
}
