package org.questwright.engine.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.media.Mask;
import org.questwright.media.font.BitmapFont;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.Typeface;

/** Where the letters of TrueType fonts stand in games for each version of AGS. */
public class NominalFaceTest {
  /** A font of size 10 with 11 rows above its baseline and 4 below, whose letters are 7 high. */
  private final Typeface face =
      new Typeface() {
        @Override
        public int height() {
          return 15;
        }

        @Override
        public int ascent() {
          return 11;
        }

        @Override
        public Glyph glyph(int codePoint) {
          return new Glyph(5, 0, 4, new Mask(4, 7));
        }
      };

  @Test
  public void olderGamesHaveLinesOfTheNominalSizeWithTheBaselineARowHigher() {
    for (Typeface old : List.of(in("3.2.1", false), in("3.1.2", true), in("3.4.1", true))) {
      assertEquals(List.of(10, 9, 2), List.of(old.height(), old.ascent(), old.glyph('A').top()));
      assertEquals(3, new GameFont(old, null, false, 1).overhang());
    }
  }

  @Test
  public void smoothTextOfSomeVersionsKeepsTheFontsOwnAscent() {
    assertEquals(
        List.of(10, 3), List.of(in("3.2.1", true).height(), in("3.3.5", true).glyph('A').top()));
  }

  @Test
  public void newGamesAndBitmapFontsKeepTheirOwnMetrics() {
    Typeface pixels = new BitmapFont(6, Map.of());
    assertSame(face, in("3.6.2", false));
    assertSame(pixels, NominalFace.of(pixels, 10, false, AgsVersion.of("3.2.1")));
  }

  private Typeface in(String version, boolean smooth) {
    return NominalFace.of(face, 10, smooth, AgsVersion.of(version));
  }
}
