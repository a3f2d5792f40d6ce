package org.questwright.media.font;

import static org.junit.Assert.assertEquals;
import static org.questwright.media.font.TestFont.box;
import static org.questwright.media.font.TestFont.composite;
import static org.questwright.media.font.TestFont.simple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import org.questwright.media.MediaException;
import org.questwright.media.font.opentype.OpenTypeFont;
import org.questwright.media.font.outline.Outline;

/** TrueType files give their outlines, character maps and metrics. */
public class OpenTypeFontTest {
  private static final String TRIANGLE = "0,0 10,40,c 20,0";

  private final TestFont font = new TestFont().add('A', 100, TRIANGLE);

  @Test
  public void outlineReadsBackWithEitherKindOfOffsetAndFromCollection() throws MediaException {
    font.add('B', 200, box(0, 0, 300, 400), TRIANGLE).add(' ', 50);
    for (boolean shortOffsets : List.of(false, true)) {
      font.shortOffsets = shortOffsets;
      assertEquals(box(0, 0, 300, 400) + "; " + TRIANGLE, outline(font.bytes(), 'B'));
      assertEquals("", outline(font.bytes(), ' '));
    }
    assertEquals(TRIANGLE, outline(font.collection(), 'A'));
  }

  @Test
  public void packedPointsAndInstructionsAreUnderstood() throws MediaException {
    Bytes glyph = new Bytes().u16(1).zeros(8).u16(3, 2).u8(0xB0, 0);
    // Twice a short step right, a short step up, and a short step left with a long one down.
    glyph.u8(0x3B, 1, 0x35, 0x03).u8(5, 6, 9).u8(7).u16(-300);
    assertEquals("5,0 11,0 11,7 2,-293", outline(font.add('B', 0, 0, glyph).bytes(), 'B'));
  }

  @Test
  public void leftBearingMovesTheOutline() throws MediaException {
    assertEquals("7,0 17,40,c 27,0", outline(font.add('B', 0, 7, simple(TRIANGLE)).bytes(), 'B'));
  }

  @Test
  public void componentsAreMovedScaledTurnedAndJoined() throws MediaException {
    font.add('B', 300, 0, composite().u16(0x22, 1).u8(-5, 3).u16(0x0B, 1, 200, 0, 0x2000));
    font.add('C', 300, 0, composite().u16(0x42, 1, 0, -0x4000, 0x2000));
    font.add('D', 300, 0, composite().u16(0x82, 1, 0, 0, 0x4000, -0x4000, 0));
    font.add('E', 300, 0, composite().u16(0x22, 1, 0, 0, 1).u8(2, 0));
    font.add('F', 300, 0, composite().u16(3, 2, 0, 100));
    assertEquals("-5,3 5,43,c 15,3; 200,0 205,20,c 210,0", outline(font.bytes(), 'B'));
    assertEquals("0,0 -10,20,c -20,0", outline(font.bytes(), 'C'));
    assertEquals("0,0 -40,10,c 0,20", outline(font.bytes(), 'D'));
    assertEquals(TRIANGLE + "; 20,0 30,40,c 40,0", outline(font.bytes(), 'E'));
    assertEquals("-5,103 5,143,c 15,103; 200,100 205,120,c 210,100", outline(font.bytes(), 'F'));
  }

  @Test
  public void compositeMayTakeTheMetricsOfComponent() throws MediaException {
    font.add('B', 300, 9, composite().u16(2, 1, 0)).add('C', 300, 9, composite().u16(0x202, 1, 0));
    OpenTypeFont read = new OpenTypeFont(font.bytes());
    assertEquals(List.of(300, 100), List.of(read.outline(2).advance(), read.outline(3).advance()));
    assertEquals(
        List.of(9, 0), List.of(read.outline(2).bounds().left(), read.outline(3).bounds().left()));
  }

  @Test
  public void lastAdvanceServesTheGlyphsAfterIt() throws MediaException {
    font.add('B', 300, TRIANGLE).tables.put("hmtx", new Bytes().u16(50, 0, 77, 0));
    assertEquals(77, new OpenTypeFont(font.bytes()).outline(2).advance());
  }

  @Test
  public void everyFormatOfCharacterMapIsRead() throws MediaException {
    font.add('B', 0).add(0x1F600, 0);
    assertEquals(List.of(1, 2, 0, 3), glyphs("ABC\uD83D\uDE00"));
    // One range goes by a difference, and one by a list of glyphs.
    Bytes segments = new Bytes().u16(4, 0, 0, 6, 0, 0, 0).u16('B', 'z', 0xFFFF, 0);
    map(3, 1, segments.u16('A', 'x', 0xFFFF).u16(1 - 'A', 0, 1).u16(0, 4, 0).u16(3, 0, 1));
    assertEquals(List.of(0, 1, 2, 0, 3, 0, 1), glyphs("@ABCxyz"));
    map(0, 3, new Bytes().u16(6, 0, 0, 'é', 3, 2, 1, 99));
    assertEquals(List.of(0, 2, 1, 0, 0), glyphs("èéêëì"));
  }

  @Test
  public void symbolAndMacintoshFontsServeUnicodeText() throws MediaException {
    map(3, 0, new Bytes().u16(6, 0, 0, 0xF041, 1, 1));
    assertEquals(List.of(1, 1, 0), glyphs("A\uF041B"));
    map(1, 0, new Bytes().u16(0, 0, 0).zeros(0x41).u8(1).zeros(0x4C).u8(1).zeros(0x71));
    assertEquals(List.of(1, 1, 0, 0), glyphs("Aé\u008EЖ"));
  }

  @Test
  public void firstUnicodeMapCountsAndLaterOneAddsWideCharacters() throws MediaException {
    Bytes cmap = new Bytes().u16(0, 3).u16(1, 0).u32(28).u16(3, 1).u32(40).u16(3, 10).u32(52);
    cmap.u16(6, 0, 0, 'A', 1, 1).u16(6, 0, 0, 'B', 1, 1);
    font.tables.put("cmap", cmap.u16(12, 0).u32(0, 0, 2, 'C', 'C', 1, 0x1F600, 0x1F600, 1));
    assertEquals(List.of(0, 1, 0, 1), glyphs("ABC\uD83D\uDE00"));
  }

  @Test
  public void heightsForWindowsStandInForMissingOnes() throws MediaException {
    font.ascent = 0;
    font.descent = 0;
    font.tables.put("OS/2", new Bytes().zeros(74).u16(600, 90));
    OpenTypeFont read = new OpenTypeFont(font.bytes());
    assertEquals(List.of(600, 90), List.of(read.ascent(), read.descent()));
  }

  /** Returns a character's contours in the form that {@link TestFont#simple} takes. */
  static String outline(byte[] file, int code) throws MediaException {
    OpenTypeFont read = new OpenTypeFont(file);
    Outline outline = read.outline(read.glyph(code));
    return outline.contours().stream()
        .map(
            contour ->
                contour.stream()
                    .map(point -> point.x() + "," + point.y() + (point.isControl() ? ",c" : ""))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  private void map(int platform, int encoding, Bytes subtable) {
    font.tables.put("cmap", new Bytes().u16(0, 1, platform, encoding).u32(12).add(subtable));
  }

  private List<Integer> glyphs(String text) throws MediaException {
    OpenTypeFont read = new OpenTypeFont(font.bytes());
    List<Integer> glyphs = new ArrayList<>();
    for (int code : text.codePoints().toArray()) {
      glyphs.add(read.glyph(code));
    }
    return glyphs;
  }
}
