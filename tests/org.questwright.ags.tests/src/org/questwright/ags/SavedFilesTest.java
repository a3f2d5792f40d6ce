package org.questwright.ags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.ags.binary.BinaryReader;
import org.questwright.ags.binary.ModuleFile;
import org.questwright.ags.binary.WfnFont;
import org.questwright.ags.source.CodePage;
import org.questwright.media.codec.Bdf;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.RoomObject;
import org.questwright.model.store.StoredModel;

/** However a project's files were saved, their text arrives whole or a warning says why not. */
public class SavedFilesTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final String UNICODE = "<Settings><GameTextEncoding>utf-8</GameTextEncoding>";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private SampleProject sample;

  @Before
  public void layOut() throws IOException {
    sample = new SampleProject(temporary.newFolder("Zoë's Spiele").toPath());
  }

  @Test
  public void everyFormOfUnicodeAndLineEndGivesTheSameText() throws InputException {
    String text = "// Zoë\n\nint x;\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String saved :
          List.of(text, text.replace("\n", "\r"), "// Zoë\r\r\n\nint x;\r\n\u001A")) {
        for (String mark : charset.contains("32") ? List.of("\uFEFF") : List.of("", "\uFEFF")) {
          byte[] bytes = (mark + saved).getBytes(Charset.forName(charset));
          assertEquals(
              text, CodePage.UNICODE.decodeFile("a.asc", bytes, doubt -> fail(doubt.toString())));
        }
      }
    }
  }

  @Test
  public void gameFileThatAnEditorSavedAnewGivesTheSameGame() throws InputException, IOException {
    sample.runImport();
    Map<String, String> clean = StoredModel.print(sample.game());
    String xml = Files.readString(Path.of("samples/Game.agf"));
    String redeclared = xml.replaceFirst("encoding=\"[^\"]*", "encoding=\"utf-8");
    for (byte[] saved :
        List.of(
            ("\uFEFF" + xml).getBytes(UTF_8),
            xml.getBytes(StandardCharsets.UTF_16LE),
            ("\n" + redeclared).getBytes(UTF_8))) {
      layOutAnew().write("Game.agf", saved);
      assertEquals(List.of(), sample.runImport());
      assertEquals(clean, StoredModel.print(sample.game()));
    }
  }

  @Test
  public void fileInTwoEncodingsIsReadLineByLine() throws InputException {
    byte[] mixed = new BinaryBuilder().raw("// Жук\n".getBytes(UTF_8)).text("// Zoë\n").toBytes();
    List<String> doubts = new ArrayList<>();
    assertEquals(
        "// Жук\n// Zoë\n",
        CodePage.UNICODE.decodeFile("a.asc", mixed, doubt -> doubts.add(doubt.toString())));
    assertEquals(
        List.of("a.asc:2: warning: this line is not valid UTF-8, so windows-1252 was assumed"),
        doubts);
  }

  @Test
  public void textThatLooksGarbledIsToldByItsLine() throws InputException {
    for (byte[] odd :
        List.of(
            new BinaryBuilder().text("Tür\n").raw("Tür".getBytes(UTF_8)).toBytes(),
            "Door\nОткрой дверь".getBytes(CYRILLIC))) {
      List<Integer> lines = new ArrayList<>();
      CodePage.WESTERN.decodeFile("a.trs", odd, doubt -> lines.add(doubt.location().line()));
      assertEquals(List.of(2), lines);
    }
    CodePage.WESTERN.decodeFile(
        "a.trs",
        new BinaryBuilder().text("Ääää! Ööööö! créée, größer, ação").toBytes(),
        doubt -> fail(doubt.toString()));
  }

  @Test
  public void namesOfCodePagesMeanWhatTheyDoOnWindows() {
    assertEquals("€", CodePage.named("ISO-8859-1").orElseThrow().decode(new byte[] {(byte) 0x80}));
    assertEquals(
        "①", CodePage.named("shift_jis").orElseThrow().decode(new byte[] {(byte) 0x87, 0x40}));
    assertEquals(
        "丂", CodePage.named("gb2312").orElseThrow().decode(new byte[] {(byte) 0x81, 0x40}));
    assertEquals(Optional.empty(), CodePage.named("no such"));
  }

  @Test
  public void translationHasItsOwnEncodingAndStillFindsItsGlyphs()
      throws InputException, IOException {
    for (String options :
        List.of("//#Encoding=ASCII\n//#Language=ru_RU\n", "//#Encoding=windows-1251\n")) {
      layOutAnew().write("Deutsch.trs", (options + "Door\nДверь\n").getBytes(CYRILLIC));
      sample.write("AGSFNT0.WFN", font(256, 0xC4));
      assertEquals(List.of(), sample.runImport());
      String text = sample.folder().readText("translations/Deutsch.trs");
      assertTrue(text, text.startsWith("//#Encoding=UTF-8\n") && text.endsWith("Door\nДверь\n"));
      assertEquals(Set.of((int) 'Ä', (int) 'Д'), glyphs());
    }
  }

  @Test
  public void largeFontOfUnicodeProjectIsKeyedByItsPlaces() throws InputException, IOException {
    sample.editGame("<Settings>", UNICODE);
    sample.write("AGSFNT0.WFN", font(0x450, 0x80, 'Д'));
    sample.runImport();
    assertEquals(Set.of(0x80, (int) 'Д'), glyphs());
  }

  @Test
  public void fontWhoseTableIsCutOffIsRefused() {
    byte[] font =
        new BinaryBuilder()
            .text("WGT Font File  ")
            .i16(27)
            .i16(1, 1)
            .i8(0x80)
            .i16(1, 1)
            .i8(0)
            .i16(17, 17, 17)
            .toBytes();
    assertThrows(
        InputException.class,
        () -> WfnFont.read(new BinaryReader("a.wfn", font), CodePage.WESTERN, 1));
  }

  @Test
  public void roomKeepsItsOwnEncodingInUnicodeProject() throws InputException, IOException {
    BinaryBuilder options =
        new BinaryBuilder()
            .i32(1)
            .counted(new BinaryBuilder().text("textencoding"))
            .counted(new BinaryBuilder().text("1251"));
    sample.editGame("<Settings>", UNICODE);
    sample.write("ROOM1.CRM", SampleRoom.with("ext_sopts", options));
    sample.runImport();
    assertEquals(
        "Cafй door", sample.game().getRooms().get(0).getHotspots().get(0).getDescription());

    layOutAnew().editGame("<Settings>", UNICODE);
    assertTrue(
        sample
            .runImport()
            .contains(
                "ROOM1.CRM: warning: a text is not valid in the room's encoding, so it was read as"
                    + " windows-1252: Café door"));
    assertEquals(
        "Café door", sample.game().getRooms().get(0).getHotspots().get(0).getDescription());
  }

  @Test
  public void objectDetailsOfTheNewestRoomsAreRead() throws InputException, IOException {
    sample.write(
        "ROOM1.CRM",
        SampleRoom.with(
            "v363_objects", new BinaryBuilder().i32(1).i16(150, 44, -2, 3, 5, 6).i32(0)));
    assertEquals(List.of(), sample.runImport());
    RoomObject object = sample.game().getRooms().get(0).getObjects().get(0);
    assertEquals(40, object.getTransparency());
    assertEquals(44, object.getBaseline());
    assertEquals(
        List.of(-2, 3, 5, 6),
        List.of(
            object.getBlockingX(),
            object.getBlockingY(),
            object.getBlockingWidth(),
            object.getBlockingHeight()));
  }

  @Test
  public void localeMakesNoDifference() throws InputException, IOException {
    sample.runImport();
    Map<String, String> clean = StoredModel.print(sample.game());
    Locale usual = Locale.getDefault();
    try {
      for (String language : List.of("tr-TR", "de-DE")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertEquals(List.of(), layOutAnew().runImport());
        assertEquals(clean, StoredModel.print(sample.game()));
        layOutAnew().editGame("</AGSEditorDocument>", "");
        String message = assertThrows(InputException.class, sample::runImport).getMessage();
        assertTrue(message, message.contains("must start and end"));
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  public void mutatedModuleIsReadOrNamed() {
    byte[] module =
        new BinaryBuilder()
            .text("AGSScriptModule\0")
            .i32(1)
            .text("A\0B\0C\0D\0")
            .i32(6)
            .text("int é;\0")
            .i32(2)
            .text("//\0")
            .i32(1, 0, 0, 0xb4f76a66, 1252)
            .toBytes();
    int refused = 0;
    for (int seed = 0; seed < 500; seed++) {
      try {
        assertFalse(
            ModuleFile.read("a.scm", Mutation.of(module, new Random(seed)), doubt -> {})
                .script()
                .contains("\0"));
      } catch (InputException e) {
        assertEquals("a.scm", e.diagnostic().location().file());
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 500);
  }

  private SampleProject layOutAnew() throws IOException {
    sample = new SampleProject(temporary.newFolder().toPath());
    return sample;
  }

  private Set<Integer> glyphs() throws InputException, IOException {
    return Bdf.read(sample.folder().read("fonts/font0.bdf")).glyphs().keySet();
  }

  /** Writes a font with one picture, which some of its places have. */
  private static byte[] font(int places, int... drawn) {
    int[] table = new int[places];
    IntStream.of(drawn).forEach(place -> table[place] = 17);
    return new BinaryBuilder()
        .text("WGT Font File  ")
        .i16(22)
        .i16(1, 1)
        .i8(0x80)
        .i16(table)
        .toBytes();
  }
}
