package org.questwright.ags;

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
import java.util.Locale;
import java.util.Random;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.questwright.media.Bitmap;
import org.questwright.media.codec.Images;
import org.questwright.model.diagnostic.InputException;

/** A file that cannot be used stops the import with one message, and nothing is made. */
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
  public void missingFileIsNamed() throws IOException {
    for (String file : List.of("ROOM1.CRM", "Tools.asc", "AGSFNT0.WFN", "acsprset.spr")) {
      Files.delete(sample.source().resolve(file));
      String expected = file + ": error: the file is missing";
      assertEquals(expected.toLowerCase(Locale.ROOT), refusal().toLowerCase(Locale.ROOT));
    }
  }

  @Test
  public void foreignOrEmptyFileIsNamed() throws IOException {
    for (String file : BINARY_OR_XML) {
      byte[] whole = Files.readAllBytes(sample.source().resolve(file));
      for (byte[] wrong : List.of(new byte[0], Images.toPng(new Bitmap(9, 9)))) {
        sample.write(file, wrong);
        assertTrue(refusal(), refusal().startsWith(file + ": error: "));
      }
      sample.write(file, whole);
    }
  }

  @Test
  public void cutOffFileIsNamed() throws IOException {
    Random random = new Random(1);
    for (String file : BINARY_OR_XML) {
      byte[] whole = Files.readAllBytes(sample.source().resolve(file));
      // A font's table has no stated end, so only a cut before it can be told.
      int limit = file.endsWith("WFN") ? 24 : whole.length - 2;
      for (int round = 0; round < 25; round++) {
        sample.write(file, Arrays.copyOf(whole, random.nextInt(limit)));
        String refusal = refusal();
        assertTrue(refusal, refusal.startsWith(file + ":"));
      }
      sample.write(file, whole);
    }
  }

  @Test
  public void damagedFileIsImportedOrRefusedButNeverCrashes() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      SampleProject damaged = new SampleProject(temporary.newFolder().toPath());
      String file = BINARY_OR_XML.get(round % BINARY_OR_XML.size());
      byte[] bytes = Files.readAllBytes(damaged.source().resolve(file));
      for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
        bytes[random.nextInt(Math.min(bytes.length, 450))] = (byte) random.nextInt();
      }
      damaged.write(file, bytes);
      try {
        damaged.runImport();
        assertTrue(damaged.folder().exists("game.qw"));
      } catch (InputException e) {
        assertEquals(file, e.diagnostic().location().file());
        assertFalse(Files.exists(damaged.created()));
        refused++;
      }
    }
    assertTrue(refused > 50);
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

  private String refusal() {
    String message = assertThrows(InputException.class, sample::runImport).getMessage();
    assertArrayEquals(new String[] {"old game"}, temporary.getRoot().list());
    return message;
  }
}
