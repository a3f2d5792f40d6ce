package org.questwright.media.font;

import static org.junit.Assert.assertEquals;
import static org.questwright.media.font.TestFont.box;

import java.util.List;
import org.junit.Test;
import org.questwright.media.MediaException;
import org.questwright.media.font.RenderOptions.Fitting;
import org.questwright.media.font.fit.GridFitter;
import org.questwright.media.font.opentype.OpenTypeFont;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.Scale;

/** Stems, heights and advances snap to pixels as they do in AGS. A pixel is 64 units here. */
public class GridFittingTest {
  private final TestFont font = new TestFont();

  @Test
  public void stemsAreAtLeastPixelWideAndKeepOnlySmallFractions() throws MediaException {
    int[][] widths = {{20, 64}, {70, 70}, {90, 74}, {100, 118}, {125, 125}, {200, 192}, {230, 256}};
    for (int[] width : widths) {
      assertEquals(List.of(64, 64 + width[1]), xs(fit(256, box(70, 0, 70 + width[0], 400))));
    }
  }

  @Test
  public void stemsNearThatOfTheLetterOGetItsWidth() throws MediaException {
    font.add('o', 400, box(0, 0, 320, 320), box(270, 64, 50, 256));
    assertEquals(List.of(64, 118), xs(fit(256, box(70, 0, 155, 400))));
    assertEquals(List.of(64, 182), xs(fit(256, box(70, 0, 170, 400))));
  }

  @Test
  public void laterStemsMoveWithTheFirstAndRoundTheSideThatMovesThemLess() throws MediaException {
    // The first moves by 24, so the second would be from 228 to 328.
    Outline fitted = fit(400, box(40, 0, 104, 400), box(204, 0, 304, 400));
    assertEquals(List.of(64, 128, 202, 320), xs(fitted));
  }

  @Test
  public void serifsKeepTheirDistanceFromTheirStem() throws MediaException {
    Outline fitted = fit(320, "50,0 50,30 80,30 80,400 144,400 144,0");
    assertEquals(List.of(34, 64, 128), xs(fitted));
  }

  @Test
  public void cornersAndControlPointsBetweenEdgesAreInterpolated() throws MediaException {
    assertEquals(
        List.of(64, 96, 112, 128), xs(fit(256, "70,0 70,300 90,350 110,300 110,0 100,-20,c")));
  }

  @Test
  public void pointsWhereCurveChangesItsSenseFollowTheEdges() throws MediaException {
    // The stem is stretched from 40 to 64. The wave lies between its sides, and moves with them.
    Outline fitted =
        fit(256, box(70, 0, 110, 300), "80,400 85,420,c 90,410 95,400,c 100,420 90,480");
    assertEquals(List.of(80, 88, 96, 104, 112), xs(fitted).subList(1, 6));
    // Without a change of sense, the control point only follows the corner next to it.
    fitted = fit(256, box(70, 0, 110, 300), "80,400 100,410,c 85,440");
    assertEquals(List.of(80, 88, 103), xs(fitted).subList(1, 4));
    fitted = fit(256, box(70, 0, 110, 300), "80,400 100,410,c 90,420,c 100,430,c 85,440");
    assertEquals(List.of(80, 88, 96, 112), xs(fitted).subList(1, 5));
  }

  @Test
  public void advanceIsMadeOfTheFittedStemAndRoundedBearings() throws MediaException {
    font.add('l', 140, box(60, 0, 80, 400));
    assertEquals(List.of(2, 2, 3), advances('l'));
  }

  @Test
  public void bearingThatIsRoundedAwayComesBackUnlessItWasMeantToBeNone() throws MediaException {
    font.add('l', 69, box(0, 0, 64, 400)).add('i', 68, box(0, 0, 64, 400));
    assertEquals(List.of(1, 1, 2), advances('l'));
    assertEquals(List.of(1, 1, 1), advances('i'));
  }

  @Test
  public void fixedPitchAndGlyphsWithoutVerticalEdgesKeepTheirAdvances() throws MediaException {
    font.add(' ', 160).add('/', 140, "0,0 100,400 140,400 40,0").add('l', 140, box(60, 0, 80, 400));
    assertEquals(List.of(3, 3, 3), advances(' '));
    assertEquals(List.of(2, 2, 2), advances('/'));
    font.tables.put("post", new Bytes().zeros(12).u32(1));
    assertEquals(List.of(2, 2, 2), advances('l'));
  }

  @Test
  public void heightsSnapToThoseOfTheFontsLetters() throws MediaException {
    String tall = box(0, 0, 64, 420);
    assertEquals(448, fit(128, tall).bounds().top());
    font.add('H', 128, box(0, 0, 64, 410));
    assertEquals(384, fit(128, tall).bounds().top());
    assertEquals(448, fit(128, box(0, 0, 64, 430)).bounds().top());
  }

  @Test
  public void roundTopsOvershootOnlyByHalfPixelOrNotAtAll() throws MediaException {
    font.add('H', 128, box(0, 0, 64, 384));
    for (int[] top : new int[][] {{410, 384}, {424, 416}}) {
      String dome = "0,0 0,300,c 40,T,c 100,T 160,T,c 200,300,c 200,0".replace("T", "" + top[0]);
      font.add('O', 256, dome);
      assertEquals(top[1], fit(256, dome).bounds().top());
    }
  }

  @Test
  public void onlyFullFittingRoundsTheLineToTheNearestPixel() throws MediaException {
    font.ascent = 520;
    font.descent = 140;
    OutlineFace full = font.open(Fitting.FULL);
    OutlineFace shapes = font.open(Fitting.SHAPES);
    assertEquals(List.of(8, 10), List.of(full.ascent(), full.height()));
    assertEquals(List.of(9, 12), List.of(shapes.ascent(), shapes.height()));
    assertEquals(List.of(11, 3), List.of(full.highest(), full.lowest()));
  }

  @Test
  public void smoothTextIsTheCoverageOfTheFittedOutline() throws MediaException {
    font.add('l', 256, box(90, 0, 130, 64));
    assertEquals(2, font.smooth(Fitting.NONE).glyph('l').coverage().width());
    Glyph fitted = font.smooth(Fitting.FULL).glyph('l');
    assertEquals("# 255", TestFont.picture(fitted) + " " + fitted.coverage().get(0, 0));
    assertEquals(List.of(1, 7), List.of(fitted.left(), fitted.top()));
  }

  @Test
  public void missingCharacterIsGlyphZero() throws MediaException {
    assertEquals(List.of(9, 9, 9), advances('?'));
  }

  /** Returns a character's advance with each kind of fitting. */
  private List<Integer> advances(int code) throws MediaException {
    return List.of(
        font.open(Fitting.NONE).glyph(code).advance(),
        font.open(Fitting.SHAPES).glyph(code).advance(),
        font.open(Fitting.FULL).glyph(code).advance());
  }

  private Outline fit(int advance, String... contours) throws MediaException {
    OpenTypeFont read = new OpenTypeFont(font.add('#', advance, contours).bytes());
    GridFitter.Letters letters =
        letter -> {
          try {
            return read.glyph(letter) == 0 ? null : read.outline(read.glyph(letter));
          } catch (MediaException e) {
            throw new AssertionError(e);
          }
        };
    return new GridFitter(letters, 640, Scale.of(TestFont.SIZE, 640))
        .fit(read.outline(read.glyph('#')));
  }

  private static List<Integer> xs(Outline outline) {
    return outline.points().stream().map(OutlinePoint::x).distinct().sorted().toList();
  }
}
