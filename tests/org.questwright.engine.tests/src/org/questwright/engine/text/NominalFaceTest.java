package org.questwright.engine.text;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.media.Mask;
import org.questwright.media.font.Glyph;
import org.questwright.media.font.Typeface;
import org.questwright.model.game.Font;
import org.questwright.model.game.GameFactory;

/** Where the letters of TrueType fonts stand in games for each version of AGS. */
public class NominalFaceTest {
  private final Font font = GameFactory.eINSTANCE.createFont();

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
      assertEquals(
          3, new GameFont(new GameFont.Letters(old, 1, 0), null, font, 0, false).overhang());
    }
  }

  @Test
  public void smoothTextOfSomeVersionsKeepsTheFontsOwnAscent() {
    assertEquals(
        List.of(10, 3), List.of(in("3.2.1", true).height(), in("3.3.5", true).glyph('A').top()));
  }

  @Test
  public void newGamesChooseTheirMetrics() {
    assertEquals(
        List.of(15, 10), List.of(in("3.6.2", false).height(), in("3.6.2", false).ascent()));
    font.setNominalHeight(true);
    font.setFitAscent(true);
    assertEquals(List.of(10, 9), List.of(in("3.6.2", false).height(), in("3.6.2", false).ascent()));
  }

  private Typeface in(String version, boolean smooth) {
    return NominalFace.of(face, font, 10, smooth, AgsVersion.of(version));
  }
}
