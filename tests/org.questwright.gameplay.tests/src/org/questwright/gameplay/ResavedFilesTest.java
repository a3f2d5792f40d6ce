package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.nio.charset.Charset;
import org.junit.Test;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.awt.Images;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.Translation;
import org.questwright.model.project.ProjectLayout;

/** A game plays the same after other programs have saved its pictures and translations again. */
public class ResavedFilesTest {
  @Test
  public void anOpaqueSpriteWithAPaletteHasNoHoles() {
    TestGame game = new TestGame();
    game.files.put(
        ProjectLayout.sprite(3),
        Images.toPng(new IndexedBitmap(new Mask(20, 10), new Palette(0xFF404040))));
    try (Play play = game.show()) {
      assertEquals("40,110 20x10", play.bounds(0x404040));
    }
    game.game.getSprites().get(3).setColorDepth(ColorDepth.INDEXED);
    try (Play play = game.show()) {
      assertEquals("none", play.bounds(0x404040));
    }
  }

  @Test
  public void aTranslationHasTheEscapesOfScriptsAndMayBeInACodePage() {
    TestGame game = new TestGame();
    Translation russian = TestGame.MAKE.createTranslation();
    russian.setName("Ru");
    russian.setFile(ProjectLayout.translation("Ru"));
    game.game.getTranslations().add(russian);
    game.files.put(
        russian.getFile(),
        "//#Encoding=windows-1251\nOne\\n\\\"2\\\" \\[\nРаз\\nдва \\[\n"
            .getBytes(Charset.forName("windows-1251")));
    game.onStart(
        "Game.ChangeTranslation(\"Ru\"); Log(\"%s\", GetTranslation(\"One\\n\\\"2\\\" \\[\"));");
    try (Play play = game.start()) {
      assertEquals("Раз\nдва \\[", play.log());
    }
  }

  @Test
  public void choosingATranslationThatIsNotListedNamesItsFile() {
    TestGame game = new TestGame().onStart("Expect(Game.ChangeTranslation(\"De\"), false);");
    game.files.put(ProjectLayout.translation("De"), "Yes\nJa\n");
    try (Play play = game.start()) {
      assertEquals(
          "translations/De.trs: warning: " + ProjectLayout.UNLISTED_TRANSLATION, play.log());
    }
  }
}
