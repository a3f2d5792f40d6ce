package org.questwright.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.check.ContentCheck;
import org.questwright.edit.check.DecodeCache;
import org.questwright.edit.naming.NameRules;
import org.questwright.edit.text.Translations;
import org.questwright.media.Mask;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.project.ProjectFolder;

/** Whatever file of a game cannot be used is named, with its cause. */
public class ContentCheckTest {
  private static final String GERMAN = "translations/German.trs";

  @Rule public final StarterDraft starter = new StarterDraft();
  private ProjectFolder folder;
  private Path cache;

  @Before
  public void open() throws IOException {
    folder = new ProjectFolder(starter.root);
    cache = starter.newFolder().toPath();
  }

  @Test
  public void everyTemplateIsSound() throws IOException, InputException {
    for (String template :
        List.of("empty", "starter", "sierra", "nine-verbs", "verb-coin", "sample")) {
      folder = new ProjectFolder(starter.create(template));
      assertEquals(template, List.of(), check());
    }
  }

  @Test
  public void filesThatCannotBeDecodedAreNamedAlsoWhenTheRestIsRemembered() throws InputException {
    assertEquals(List.of(), check());
    assertTrue(Files.exists(cache.resolve("readable-files")));
    folder.write("sprites/102.png", "version https://git-lfs.github.com/spec/v1\n");
    folder.write(
        "rooms/room2/background0.png",
        Arrays.copyOf(folder.read("rooms/room2/background0.png"), 99));
    // Its content is known as a picture, which does not make it a mask or a font.
    folder.write("rooms/room1/hotspots.png", folder.read("rooms/room1/background0.png"));
    folder.write("fonts/harbour.bdf", "");
    folder.write("speech/wren1.ogg", "fLaC");
    assertEquals(
        List.of(
            "sprites/102.png: error: this is a Git LFS pointer, and not the file itself",
            "rooms/room1/hotspots.png: error: the colour at 0,0 is no area's",
            "rooms/room2/background0.png: error: the image is damaged or cut off",
            "fonts/harbour.bdf: error: the file is empty",
            "speech/wren1.ogg: warning: this cannot be played: this is a FLAC sound"),
        check().stream().map(line -> line.replaceFirst(" #\\w+", "")).toList());
  }

  @Test
  public void aMaskMayBeCoarseButNotOfAnotherShape() throws InputException {
    folder.write("rooms/room2/regions.png", Images.toPng(new Mask(106, 66)));
    folder.write("rooms/room2/walkable.png", Images.toPng(new Mask(300, 200)));
    assertEquals(
        List.of(
            "rooms/room2/walkable.png: warning: this is 300x200 pixels, and the room is 320x200"),
        check());
  }

  @Test
  public void namesThatWindowsCannotHoldAreRefusedOrNamed() throws InputException {
    assertEquals(
        Optional.of("Windows keeps this name for a device, so no file can have it."),
        NameRules.fault(starter.game(), GameFactory.eINSTANCE.createScriptModule(), "Con"));
    folder.write("scripts/aux.asc", "");
    assertEquals(
        List.of(
            "scripts/aux.asc: warning: Windows keeps this name for a device, and cannot open the"
                + " project"),
        check());
  }

  @Test
  public void aTranslationThatIsNotListedIsNamed() throws InputException {
    folder.write(GERMAN, "Oil can\nÖlkanne\n");
    assertEquals(
        List.of(
            GERMAN
                + ": warning: the game does not list this translation, so players cannot choose"
                + " it"),
        check());
  }

  @Test
  public void aConflictInATranslationIsAnError() throws InputException {
    assertEquals(
        List.of(GERMAN + ":3:1: error: a merge conflict is still open here"),
        checkGerman(
            "Oil can\nÖlkanne\n<<<<<<< HEAD\nYes\nJa\n=======\n>>>>>>> other\n".getBytes(UTF_8)));
  }

  @Test
  public void shiftedPairsAreFoundWhereTheyBegin() throws InputException {
    String expected =
        ": warning: this text of the game stands where a translation belongs, so a line is missing"
            + " or extra above it";
    assertEquals(
        List.of(GERMAN + ":4" + expected),
        checkGerman(
            "Oil can\nÖl-\nkanne\nEvening, Wren.\nAbend.\nNothing unusual there.\nNichts.\n"
                .getBytes(UTF_8)));
    assertEquals(
        List.of(GERMAN + ":4" + expected),
        checkGerman("Oil can\nÖlkanne\n\nEvening, Wren.\nAbend.\n".getBytes(UTF_8)));
    assertEquals(
        List.of(),
        checkGerman("An old text\nOil can\nEvening, Wren.\nAbend.\nOil can\n".getBytes(UTF_8)));
  }

  @Test
  public void placeholdersMustFitTheOriginal() throws InputException {
    assertEquals(
        List.of(
            GERMAN + ":2: warning: this translation has %d %s, but its original has %s %d",
            GERMAN + ":4: warning: this translation has no placeholder, but its original has %d"),
        checkGerman(
            "%s has %d\n%d hat %s\n%d keys\nSchlüssel\nHalf\n50%ig\n%d%%\n%3d %%\n"
                .getBytes(UTF_8)));
  }

  @Test
  public void aCodePageIsNamedUnlessTheFileStatesIt() throws InputException {
    Charset western = Charset.forName("windows-1252");
    assertEquals(
        List.of(GERMAN + ": warning: this is not UTF-8, so it is read as windows-1252"),
        checkGerman("Oil can\nÖlkanne\n".getBytes(western)));
    assertEquals(
        List.of(),
        checkGerman(
            "//#Encoding=windows-1251\nOil can\nМасло\n"
                .getBytes(Charset.forName("windows-1251"))));
    starter.reopen();
    assertTrue(german().toPo(Progress.UNSEEN).contains("msgstr \"Масло\""));
  }

  @Test
  public void lineBreaksAndCodePagesSurviveAPoFile() throws InputException {
    starter.append("scripts/GlobalScript.asc", "function f() { Display(\"One\\ntwo \\[\"); }\n");
    Translations.create(starter.draft, "German", Progress.UNSEEN).apply();
    String entry = "msgid \"One\\ntwo \\\\[\"\nmsgstr \"";
    String po = german().toPo(Progress.UNSEEN);
    assertTrue(po, po.contains(entry));
    german()
        .takePo(
            "de.po",
            po.replace("UTF-8", "ISO-8859-1")
                .replace(entry, entry + "Ein\\nÖl")
                .getBytes(StandardCharsets.ISO_8859_1));
    assertTrue(starter.text(GERMAN).contains("One\\ntwo \\[\nEin\\nÖl\n"));
  }

  private Translations german() {
    return new Translations(starter.draft, starter.game().getTranslations().get(0));
  }

  private List<String> checkGerman(byte[] content) throws InputException {
    if (starter.game().getTranslations().isEmpty()) {
      Translations.create(starter.draft, "German", Progress.UNSEEN).apply();
      starter.draft.save();
    }
    folder.write(GERMAN, content);
    return check();
  }

  /** Returns each message up to its advice. */
  private List<String> check() throws InputException {
    return ContentCheck.run(folder, new DecodeCache(cache)).stream()
        .map(fault -> fault.toString().split(";")[0])
        .toList();
  }
}
