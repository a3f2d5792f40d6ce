package org.questwright.media.font;

import static org.junit.Assert.assertEquals;
import static org.questwright.media.font.OpenTypeFontTest.outline;

import java.util.List;
import org.junit.Test;
import org.questwright.media.MediaException;
import org.questwright.media.font.RenderOptions.Fitting;

/** The programs in OpenType fonts draw their outlines. */
public class CffTest {
  private final TestCff cff = new TestCff();

  @Test
  public void linesAndMovesSkipTheWidthAndTheHints() throws MediaException {
    assertDraws(
        "500 0 10 hstemhm 0 5 hintmask x0E 1 2 rmoveto 10 20 -10 hlineto 5 vmoveto 3 4 vlineto",
        "1,2 11,2 11,22 1,22; 1,27 1,30 5,30");
    assertDraws("500 7 hmoveto 1 2 3 4 -4 -6 rlineto endchar 9 hlineto", "7,0 8,2 11,6");
  }

  @Test
  public void numbersComeInEveryForm() throws MediaException {
    assertDraws("x8C xF7 x01 xFB x01 xFF x00 x02 x80 x00 rlineto", "0,0 1,109 -108,112");
    assertDraws("100 4 x0C x0C hlineto", "0,0 25,0");
  }

  @Test
  public void curvesComeInEveryForm() throws MediaException {
    assertDraws("1 2 3 4 5 6 rrcurveto", "0,0 1,2,c 4,6,c 9,12");
    assertDraws("1 2 3 4 5 6 7 8 rcurveline", "0,0 1,2,c 4,6,c 9,12 16,20");
    assertDraws("7 8 1 2 3 4 5 6 rlinecurve", "0,0 7,8 8,10,c 11,14,c 16,20");
    assertDraws("9 1 2 3 4 hhcurveto", "0,0 1,9,c 3,12,c 7,12");
    assertDraws("9 1 2 3 4 vvcurveto", "0,0 9,1,c 11,4,c 11,8");
    assertDraws("1 2 3 4 1 2 3 4 9 hvcurveto", "0,0 1,0,c 3,3,c 3,7 3,8,c 5,11,c 9,20");
    assertDraws("1 2 3 4 vhcurveto", "0,0 0,1,c 2,4,c 6,4");
  }

  @Test
  public void flexesAreTwoCurves() throws MediaException {
    assertDraws("1 2 3 4 5 6 7 hflex", "0,0 1,0,c 3,3,c 7,3 12,3,c 18,0,c 25,0");
    assertDraws("1 1 2 3 4 5 6 -2 7 hflex1", "0,0 1,1,c 3,4,c 7,4 12,4,c 18,2,c 25,0");
    assertDraws("1 1 2 1 3 1 4 1 5 1 6 1 50 flex", "0,0 1,1,c 3,2,c 6,3 10,4,c 15,5,c 21,6");
    assertDraws("1 1 2 1 3 1 4 1 5 1 6 flex1", "0,0 1,1,c 3,2,c 6,3 10,4,c 15,5,c 21,0");
    assertDraws("1 1 1 2 1 3 1 4 1 5 6 flex1", "0,0 1,1,c 2,3,c 3,6 4,10,c 5,15,c 0,21");
  }

  @Test
  public void subroutinesShareTheStackInPlainAndCidFonts() throws MediaException {
    cff.global.add("20 return");
    cff.local.addAll(List.of("return", "-107 callgsubr hlineto return"));
    for (boolean cid : List.of(false, true)) {
      cff.cid = cid;
      assertDraws("10 -106 callsubr 5 vlineto", "0,0 10,0 10,20 10,25");
    }
  }

  @Test
  public void accentedLetterIsMadeOfTwoOthers() throws MediaException {
    TestFont font = cff.font("500 30 40 66 67 endchar", "1 2 hlineto", "3 4 hlineto");
    assertEquals("0,0 1,0 1,2; 30,40 33,40 33,44", outline(font.bytes(), 'A'));
  }

  @Test
  public void anticlockwiseOutlineIsFittedAndFilled() throws MediaException {
    TestFont font = cff.font("90 hmoveto 40 192 -40 hlineto endchar");
    Glyph glyph = font.open(Fitting.FULL).glyph('A');
    assertEquals("#|#|# 1", TestFont.picture(glyph) + " " + glyph.left());
  }

  private void assertDraws(String program, String contours) throws MediaException {
    assertEquals(contours, outline(cff.font(program).bytes(), 'A'));
  }
}
