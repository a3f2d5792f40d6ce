package org.questwright.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.art.PictureCache;
import org.questwright.edit.art.Transparency;
import org.questwright.edit.exchange.CharacterFile;
import org.questwright.edit.exchange.ModuleExport;
import org.questwright.edit.exchange.ModuleImport;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GamePackage;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.ProjectFolder;
import org.questwright.model.project.ProjectLayout;
import org.questwright.plugins.PluginLoader;

/** Characters and script modules move between games. Never change samples/format-1.qwchar. */
public class ExchangeTest {
  @Rule public final StarterDraft starter = new StarterDraft();

  @Test
  public void aCharacterArrivesWithItsViewsAndPictures() throws Exception {
    GameCharacter barnaby = starter.named(GameCharacter.class, "cBarnaby");
    byte[] file = CharacterFile.write(starter.draft, barnaby);
    GameCharacter twin = CharacterFile.read(starter.draft, "b.qwchar", file);
    assertEquals(
        List.of("cBarnaby2", "BarnabySits2", "", 2),
        List.of(
            twin.getName(), twin.getNormalView().getName(), twin.getOnTalk(), twin.getNumber()));
    PictureCache pictures = new PictureCache(starter.draft);
    int sprite = PictureCache.spriteOf(twin).orElseThrow();
    assertTrue(sprite > 107);
    assertArrayEquals(
        Transparency.AS_IS
            .apply(pictures.sprite(PictureCache.spriteOf(barnaby).orElseThrow()))
            .pixels(),
        pictures.sprite(sprite).pixels());
    assertEquals(List.of(), starter.check());
  }

  @Test
  public void aCharacterOfTheFirstFormatOpensWhole() throws Exception {
    Draft empty = new Draft(new ProjectFolder(starter.create("empty")), PluginLoader.load());
    GameCharacter barnaby =
        CharacterFile.read(empty, "b", Files.readAllBytes(Path.of("samples/format-1.qwchar")));
    assertEquals(
        List.of("Barnaby", 4, 8),
        List.of(
            barnaby.getDescription(),
            barnaby.getSpeechView().getLoops().size(),
            barnaby.getSpeechView().getLoops().get(0).getFrames().size()));
    assertEquals(
        40, new PictureCache(empty).sprite(PictureCache.spriteOf(barnaby).orElseThrow()).width());
  }

  @Test
  public void aDamagedCharacterIsRefusedOrWhole() throws Exception {
    byte[] file = Files.readAllBytes(Path.of("samples/format-1.qwchar"));
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      byte[] damaged =
          Arrays.copyOf(file, round % 2 == 0 ? random.nextInt(file.length) + 1 : file.length);
      damaged[random.nextInt(damaged.length)] ^= 0x55;
      try {
        assertNotNull(CharacterFile.read(starter.draft, "b", damaged).getNormalView());
        starter.draft.undo();
      } catch (InputException e) {
        assertTrue(e.getMessage(), e.getMessage().startsWith("b: error: "));
      }
      assertFalse(starter.draft.isDirty());
    }
  }

  @Test
  public void importsAModuleInItsOwnEncoding() throws Exception {
    ByteBuffer file =
        ByteBuffer.allocate(400)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("AGSScriptModule\0".getBytes(UTF_8))
            .putInt(1);
    Charset cyrillic = Charset.forName("windows-1251");
    file.put("Автор\0Greets\0Greeter\0001.2\0".getBytes(cyrillic));
    for (String text :
        List.of("String Hi() { return \"Привет\"; }\r\n", "import String Hi();\r\n")) {
      file.putInt(text.length()).put((text + "\0").getBytes(cyrillic));
    }
    file.putInt(77).putLong(0).putInt(0xb4f76a66).putInt(1251);
    Path path =
        Files.write(
            starter.getRoot().toPath().resolve("greeter.scm"),
            Arrays.copyOf(file.array(), file.position()));
    ScriptModule module = ModuleImport.run(starter.draft, path, doubt -> assertNull(doubt));
    assertEquals(List.of("Автор", "1.2"), List.of(module.getAuthor(), module.getVersion()));
    assertEquals("String Hi() { return \"Привет\"; }\n", starter.text("scripts/Greeter.asc"));
    starter.append("scripts/GlobalScript.asc", "function f() { Display(Hi()); }\n");
    assertEquals(List.of(), starter.check());
    Files.write(path, Arrays.copyOf(file.array(), 60));
    assertTrue(
        assertThrows(InputException.class, () -> ModuleImport.run(starter.draft, path, doubt -> {}))
            .getMessage()
            .endsWith("greeter.scm: error: the file is cut off or damaged"));
  }

  @Test
  public void anExportedModuleComesBackTheSameInAnyAlphabet() throws Exception {
    for (String word : List.of("Zoë", "Зоя")) {
      ScriptModule module =
          (ScriptModule)
              ThingEdits.add(starter.draft, starter.game(), GamePackage.Literals.SCRIPT_MODULE);
      starter.draft.edit("Describe", () -> module.setAuthor(word));
      starter.write(ProjectLayout.script(module), "// " + word + "\nint a;\n");
      Path file =
          Files.write(
              starter.newFolder().toPath().resolve("Copy.scm"),
              ModuleExport.write(starter.draft, module));
      ScriptModule copy = ModuleImport.run(starter.draft, file, doubt -> assertNull(doubt));
      assertEquals(word, copy.getAuthor());
      assertEquals(
          starter.text(ProjectLayout.script(module)), starter.text(ProjectLayout.script(copy)));
      assertEquals(
          starter.text(ProjectLayout.header(module)), starter.text(ProjectLayout.header(copy)));
    }
  }
}
