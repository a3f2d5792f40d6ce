package org.questwright.media.font;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.questwright.media.font.TestFont.box;
import static org.questwright.media.font.TestFont.composite;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.questwright.media.MediaException;
import org.questwright.media.codec.Fonts;
import org.questwright.media.font.RenderOptions.Fitting;

/** A damaged font is refused with its cause, or has blank glyphs that say why. */
public class DamagedFontTest {
  private final TestFont font =
      new TestFont()
          .add('o', 400, "0,0,c 0,320,c 320,320,c 320,0,c", box(270, 64, 50, 256))
          .add('H', 320, "50,0 50,30 80,30 80,400 144,400 144,30 174,30 174,0")
          .add('A', 320, 0, composite().u16(0x22, 1, 0x0505, 0x0B, 2, 200, 0, 0x2000));

  @Test
  public void refusalNamesTheCause() {
    assertRefused("this is not a BDF, TrueType or OpenType font", new byte[0]);
    assertRefused("this is a web font", new Bytes().text("wOF2").toArray());
    assertRefused("the font's list of tables is cut off", Arrays.copyOf(font.bytes(), 40));
    assertRefused("the font's 'glyf' table is cut off", Arrays.copyOf(font.bytes(), 400));
    font.tables.put("cmap", new Bytes());
    assertRefused("the font has no 'cmap' table", font.bytes());
    font.ascent = 30_000;
    assertRefused("the font's 'hhea' table is damaged: a line is more than", font.bytes());
    font.tables.put("head", new Bytes().zeros(54));
    assertRefused("the font's 'head' table is damaged: its em square has 0 units", font.bytes());
  }

  @Test
  public void sizeMustBeUsable() {
    for (int size : List.of(0, 1001)) {
      assertEquals(
          "a TrueType font needs a size from 1 to 1000, not " + size,
          assertThrows(
                  MediaException.class, () -> Fonts.read(font.bytes(), RenderOptions.plain(size)))
              .getMessage());
    }
  }

  @Test
  public void fileThatIsCutAnywhereIsRefused() {
    byte[] whole = font.bytes();
    for (int length = 0; length < whole.length; length++) {
      assertRefused("", Arrays.copyOf(whole, length));
    }
  }

  @Test
  public void damagedGlyphIsBlankAndTheOthersAreWhole() throws MediaException {
    font.add('B', 320, 0, composite().u16(2, 4, 0)).add('C', 320, box(0, 0, 20_000, 10));
    OutlineFace face = font.open(Fitting.FULL);
    assertBlank(face, 'B', "U+0042 cannot be drawn, as the font's 'glyf' table is damaged");
    assertBlank(face, 'C', "a glyph is more than 16 times the font's size");
    assertTrue(face.damage('A').isEmpty() && TestFont.picture(face.glyph('A')).contains("#"));
  }

  @Test
  public void hugeGlyphTakesNoMemory() throws MediaException {
    font.add('B', 320, box(0, 0, 10_000, 10_000));
    assertBlank(
        new OutlineFace(font.bytes(), RenderOptions.plain(1000)), 'B', "pixels at this size");
  }

  @Test
  public void programsThatNeverEndAreStopped() throws MediaException {
    TestCff cff = new TestCff();
    cff.local.add("-107 callsubr");
    // Each of these calls the next one 20 times.
    for (int i = 0; i < 12; i++) {
      cff.global.add((i - 106 + " callgsubr ").repeat(20) + "return");
    }
    cff.global.add("return");
    OutlineFace face =
        cff.font("-107 callsubr", "-107 callgsubr", "1 ".repeat(600), "rmoveto").open(Fitting.FULL);
    assertBlank(face, 'A', "calls itself, or is too long");
    assertBlank(face, 'B', "calls itself, or is too long");
    assertBlank(face, 'C', "too many operands");
    assertBlank(face, 'D', "lacks an operand");
  }

  @Test
  public void mutatedFontIsRefusedOrDrawn() {
    TestCff cff = new TestCff();
    cff.cid = true;
    cff.local.add("10 20 30 40 50 60 70 80 90 hvcurveto return");
    byte[] programs =
        cff.font("0 9 hstem 90 hmoveto -107 callsubr 40 192 -40 hlineto", "3 4 65 65 endchar")
            .bytes();
    Random random = new Random(1);
    int refused = 0;
    int blank = 0;
    for (int round = 0; round < 6000; round++) {
      byte[] file = round % 2 == 0 ? font.bytes() : programs.clone();
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        file[random.nextInt(file.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
      }
      try {
        OutlineFace face =
            new OutlineFace(file, new RenderOptions(12, round % 4 < 2, Fitting.FULL));
        for (int code : "ABHo?".chars().toArray()) {
          assertTrue("round " + round, face.glyph(code).coverage().values().length < 200_000);
          blank += face.damage(code).isPresent() ? 1 : 0;
        }
      } catch (MediaException e) {
        assertTrue(e.getMessage(), e.getMessage().contains("font"));
        refused++;
      }
    }
    assertTrue(refused + " " + blank, refused > 500 && refused < 5000 && blank > 500);
  }

  private static void assertBlank(OutlineFace face, int code, String cause) {
    String damage = face.damage(code).orElse("");
    assertTrue(damage, damage.contains(cause));
    assertEquals("", TestFont.picture(face.glyph(code)));
  }

  private static void assertRefused(String start, byte[] file) {
    String message =
        assertThrows(MediaException.class, () -> Fonts.read(file, RenderOptions.plain(10)))
            .getMessage();
    assertTrue(message, message.startsWith(start));
  }
}
