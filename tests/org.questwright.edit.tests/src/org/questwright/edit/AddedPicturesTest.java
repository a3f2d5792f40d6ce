package org.questwright.edit;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.art.PictureCache;
import org.questwright.edit.exchange.AssetImport;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Palette;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.ColorDepth;
import org.questwright.model.game.Sprite;
import org.questwright.model.project.ProjectLayout;

/** Which pixels of a picture are transparent, when it is added and when its file is replaced. */
public class AddedPicturesTest {
  private static final int MAGENTA = 0xFFFF00FF;

  @Rule public final StarterDraft starter = new StarterDraft();

  @Test
  public void magentaIsTransparentOnlyInAPictureWithoutAlpha() throws IOException, InputException {
    assertArrayEquals(new int[] {0, -1}, added(MAGENTA, -1));
    assertArrayEquals(new int[] {MAGENTA, 0}, added(MAGENTA, 0));
  }

  @Test
  public void theFirstColourOfAPaletteIsClearOnlyInAnEightBitSprite() throws InputException {
    Sprite sprite = starter.game().getSprites().get(1);
    byte[] png = Images.toPng(new IndexedBitmap(new Mask(1, 1), new Palette(0xFF404040)));
    starter.draft.edit(
        "Optimise", () -> starter.draft.write(ProjectLayout.sprite(sprite.getNumber()), png));
    PictureCache pictures = new PictureCache(starter.draft);
    assertEquals(0xFF404040, pictures.sprite(sprite.getNumber()).get(0, 0));
    starter.draft.edit("Set", () -> sprite.setColorDepth(ColorDepth.INDEXED));
    assertEquals(0, pictures.sprite(sprite.getNumber()).get(0, 0));
  }

  private int[] added(int... pixels) throws IOException, InputException {
    Path file =
        Files.write(
            starter.newFolder().toPath().resolve("new.png"),
            Images.toPng(new Bitmap(pixels.length, 1, pixels)));
    Sprite sprite =
        (Sprite) new AssetImport(starter.draft, List.of(file), Progress.UNSEEN).addTo("").get(0);
    return new PictureCache(starter.draft).sprite(sprite.getNumber()).pixels();
  }
}
