package org.questwright.ags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.media.Bitmap;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.io.ProjectReader;
import org.questwright.plugins.PluginLoader;

/** A file that cannot be used gets one message, and the rest imports unless it is Game.agf. */
public class BadInputTest {
  private static final List<String> BINARY_OR_XML =
      List.of("Game.agf", "acsprset.spr", "ROOM1.CRM", "AGSFNT0.WFN");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private SampleProject sample;

  @Before
  public void layOut() throws IOException {
    sample = new SampleProject(temporary.getRoot().toPath());
  }

  @Test
  public void missingFileIsNamedAndTheRestImports() throws InputException, IOException {
    for (String file : List.of("ROOM1.CRM", "Tools.asc", "AGSFNT0.WFN", "acsprset.spr")) {
      Files.delete(sample.source().resolve(file));
    }
    String advice = ", so restore the file and import again";
    assertEquals(
        Set.of(
            "acsprset.spr: error: the file is missing; grey boxes stand for sprite 0, 1" + advice,
            "agsfnt0.wfn: error: the file is missing; font 0 shows boxes" + advice,
            "Tools.asc: error: the file is missing; it was left empty" + advice,
            "room1.crm: error: the file is missing; room 1 has only its script and what could be"
                + " read"
                + advice),
        Set.copyOf(sample.runImport()));
    assertEquals(List.of(), ProjectReader.read(sample.folder(), PluginLoader.load()).diagnostics());
    assertTrue(sample.folder().readText("scripts/GlobalScript.asc").contains("Zoë"));
  }

  @Test
  public void lostSpriteIsMadeAnewFromItsSourceImage() throws InputException, IOException {
    sample.write(
        "Art/Sheet.png",
        Images.toPng(new Bitmap(3, 1, new int[] {0xFF111111, 0xFF222222, 0xFF333333})));
    sample.editGame(
        "<Sprite Slot=\"1\"",
        "<Sprite Slot='7' Width='2' Height='1'"
            + " ColorDepth='32'><Source><FileName>art\\\\sheet.PNG</FileName><OffsetX>1</OffsetX><ImportAsTile>True</ImportAsTile><ImportMethod>TopRight</ImportMethod></Source></Sprite>$0");
    assertEquals(
        List.of(
            "acsprset.spr: warning: the file lacks sprites that the project lists; sprites made"
                + " anew from their source images: 1"),
        sample.runImport());
    assertArrayEquals(
        new int[] {0xFF222222, 0},
        Images.read(sample.folder().read("sprites/7.png")).toBitmap().pixels());
  }

  @Test
  public void roomKeepsWhatComesBeforeTheCut() throws InputException, IOException {
    byte[] whole = SampleRoom.of(33);
    sample.write("ROOM1.CRM", Arrays.copyOf(whole, whole.length - 200));
    assertEquals(1, sample.runImport().size());
    assertEquals("oKey", sample.game().getRooms().get(0).getObjects().get(0).getName());
    assertEquals(
        0xFFFF0000,
        Images.read(sample.folder().read("rooms/room1/background0.png")).toBitmap().get(0, 0));
  }

  @Test
  public void foreignOrEmptyFileIsNamed() throws IOException {
    for (String file : BINARY_OR_XML) {
      for (byte[] wrong : List.of(new byte[0], Images.toPng(new Bitmap(9, 9)))) {
        assertNamed(file, whole -> wrong);
      }
    }
  }

  @Test
  public void cutOffFileIsNamed() throws IOException {
    Random random = new Random(1);
    for (String file : BINARY_OR_XML) {
      // The table of this font has one picture, so only a cut before it can be told.
      for (int round = 0; round < 10; round++) {
        assertNamed(
            file,
            whole ->
                Arrays.copyOf(whole, random.nextInt(file.endsWith("WFN") ? 24 : whole.length - 2)));
      }
    }
  }

  @Test
  public void damagedFileIsImportedOrNamedButNeverCrashes() throws IOException {
    Random random = new Random(2);
    int named = 0;
    for (int round = 0; round < Integer.getInteger("questwright.mutations", 200); round++) {
      String file = BINARY_OR_XML.get(round % BINARY_OR_XML.size());
      for (String error : errorsWith(file, whole -> Mutation.of(whole, random))) {
        assertTrue(error, error.startsWith(file + ":") || file.equals("Game.agf"));
        named++;
      }
    }
    assertTrue(named > 50);
  }

  @Test
  public void absurdValueInGameFileNeverCrashes() throws IOException {
    Random random = new Random(3);
    List<String> values =
        List.of("-1", "0", "2147483647", "-2147483648", "99999999999", "", "..\\x", "True");
    int named = 0;
    for (int round = 0; round < Integer.getInteger("questwright.mutations", 100); round++) {
      named +=
          errorsWith(
                  "Game.agf",
                  whole -> {
                    StringBuilder xml = new StringBuilder(new String(whole, ISO_8859_1));
                    List<MatchResult> texts =
                        Pattern.compile("(?<=>)[^<>\\s]+(?=<)|(?<==\")[^\"]+")
                            .matcher(xml)
                            .results()
                            .toList();
                    MatchResult text = texts.get(random.nextInt(texts.size()));
                    return xml.replace(
                            text.start(), text.end(), values.get(random.nextInt(values.size())))
                        .toString()
                        .getBytes(ISO_8859_1);
                  })
              .size();
    }
    assertTrue(named > 10);
  }

  @Test
  public void entitiesAreRefused() throws IOException {
    sample.editGame("<AGSEditorDocument", "<!DOCTYPE a [<!ENTITY e SYSTEM 'Tools.asc'>]>$0");
    assertTrue(refusal(), refusal().matches("Game.agf:2:.*DOCTYPE.*"));
  }

  @Test
  public void wrongValueIsToldByItsLine() throws IOException {
    sample.editGame("<StartX>30", "<StartX>3O");
    assertEquals("Game.agf:29: error: StartX must be a whole number, not '3O'", refusal());
  }

  @Test
  public void otherKindsOfProjectAreRefusedByName() throws IOException {
    sample.editGame("3.1.2 SP1", "4.0.0.9");
    assertTrue(refusal(), refusal().contains("this project is from AGS 4.0.0.9"));
    Files.move(sample.source().resolve("Game.agf"), sample.source().resolve("game.ags"));
    assertTrue(refusal(), refusal().contains("this is a compiled game"));
  }

  @Test
  public void theAgsFolderIsNeverWrittenTo() {
    Path inside = sample.source().resolve("converted");
    assertThrows(InputException.class, () -> AgsImport.run(sample.source(), inside));
    assertFalse(Files.exists(inside));
  }

  private void assertNamed(String file, UnaryOperator<byte[]> damage) throws IOException {
    List<String> errors = errorsWith(file, damage);
    assertEquals(file + errors, 1, errors.size());
    assertTrue(errors.get(0), errors.get(0).startsWith(file + ":"));
  }

  private List<String> errorsWith(String file, UnaryOperator<byte[]> damage) throws IOException {
    SampleProject damaged = new SampleProject(temporary.newFolder().toPath());
    damaged.write(file, damage.apply(Files.readAllBytes(damaged.source().resolve(file))));
    try {
      List<String> report = damaged.runImport();
      assertTrue(damaged.folder().exists("game.qw"));
      return report.stream().filter(line -> line.contains(": error: ")).toList();
    } catch (InputException e) {
      assertEquals(e.getMessage(), "Game.agf", file);
      assertFalse(Files.exists(damaged.created()));
      return List.of(e.getMessage());
    }
  }

  private String refusal() {
    String message = assertThrows(InputException.class, sample::runImport).getMessage();
    assertArrayEquals(new String[] {"old game"}, temporary.getRoot().list());
    return message;
  }
}
