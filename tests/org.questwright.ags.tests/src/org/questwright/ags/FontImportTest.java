package org.questwright.ags;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Font;
import org.questwright.model.game.GridFit;
import org.questwright.model.game.Panel;
import org.questwright.model.game.TextControl;

/** TrueType fonts are imported to look as in AGS, and damaged ones are named. */
public class FontImportTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private SampleProject sample;

  @Before
  public void addSecondFont() throws IOException {
    sample = new SampleProject(folder.getRoot().toPath());
    sample.editGame("</Fonts>", "<Font><ID>1</ID><Name>Speech</Name></Font></Fonts>");
  }

  @Test
  public void trueTypeIsFullyFittedAndKnowsTheGamesCodePages() throws IOException, InputException {
    sample.write("agsfnt0.ttf", trueType(0));
    sample.writeText("Deutsch.trs", "//#Encoding=windows-1251\nDoor\nTor\n");
    sample.runImport();
    // The second font has no file, and looks like the first.
    for (Font font : sample.game().getFonts()) {
      assertEquals(List.of(GridFit.FULL, 8), List.of(font.getGridFit(), font.getSize()));
      assertEquals("windows-1252 windows-1251", font.getCodePages());
    }
  }

  @Test
  public void damagedFontGivesWayToTheBitmapFontOfItsNumber() throws IOException, InputException {
    sample.write("agsfnt0.ttf", Arrays.copyOf(trueType(0), 20));
    assertReports(
        "agsfnt0.ttf: error: the font's list of tables is cut off or damaged; font 0 is taken"
            + " from");
    assertEquals("fonts/font0.bdf", sample.game().getFonts().get(0).getFile());
  }

  @Test
  public void damagedGlyphIsOnlyWarning() throws IOException, InputException {
    sample.write("agsfnt1.ttf", trueType(1));
    assertReports("agsfnt1.ttf: warning: the character U+0020 cannot be drawn, as the font's");
    assertEquals("fonts/font1.ttf", sample.game().getFonts().get(1).getFile());
  }

  @Test
  public void controlsKeepTheNullFont() throws IOException, InputException {
    sample.editGame("<GUIButton>", "<GUIButton><Font>-1</Font>");
    sample.runImport();
    Panel panel = (Panel) sample.game().getGuis().get(0);
    assertTrue(((TextControl) panel.getControls().get(0)).isNullFont());
  }

  private void assertReports(String start) throws InputException {
    List<String> report = sample.runImport();
    assertTrue(report.toString(), report.stream().anyMatch(line -> line.startsWith(start)));
  }

  /** Returns a font with one glyph, which is empty if it has no words, and otherwise cut off. */
  private static byte[] trueType(int glyphWords) {
    Map<String, ByteBuffer> tables =
        Map.of(
            "head", ByteBuffer.allocate(54).putShort(18, (short) 1000),
            "hhea", ByteBuffer.allocate(36).putShort(34, (short) 1),
            "maxp", ByteBuffer.allocate(6).putShort(4, (short) 1),
            "hmtx", ByteBuffer.allocate(4),
            "cmap", ByteBuffer.allocate(22).putInt(1).putInt(3).putInt(12).putShort((short) 6),
            "loca", ByteBuffer.allocate(4).putInt(glyphWords),
            "glyf", ByteBuffer.allocate(2 * glyphWords));
    ByteBuffer file =
        ByteBuffer.allocate(256).putInt(0x10000).putInt(tables.size() << 16).putInt(0);
    int at = 12 + 16 * tables.size();
    for (Map.Entry<String, ByteBuffer> table : tables.entrySet()) {
      byte[] data = table.getValue().array();
      file.put(table.getKey().getBytes(StandardCharsets.US_ASCII)).putInt(0);
      file.putInt(at).putInt(data.length).put(at, data);
      at += data.length;
    }
    return file.array();
  }
}
