package org.questwright.edit.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.questwright.edit.Draft;
import org.questwright.edit.EditRefusedException;
import org.questwright.edit.Progress;
import org.questwright.edit.art.SliceSettings;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Sprite;
import org.questwright.model.project.ProjectLayout;

/**
 * Sprites that have been sliced and encoded, and are ready to be added to a game. Making them
 * changes nothing.
 */
public final class SpriteBatch {
  private record Encoded(byte[] png, boolean translucent) {}

  private final Draft draft;
  private final List<Encoded> sprites = new ArrayList<>();

  public SpriteBatch(
      Draft draft, List<Picture> pictures, SliceSettings slicing, Progress progress) {
    this.draft = draft;
    for (int index = 0; index < pictures.size(); index++) {
      for (Picture sprite : slicing.cut(draft.game(), pictures.get(index))) {
        progress.at(index, pictures.size());
        sprites.add(
            new Encoded(
                Images.toPng(sprite),
                Arrays.stream(sprite.toBitmap().pixels())
                    .anyMatch(argb -> argb >>> 24 != 0 && argb >>> 24 != 0xFF)));
      }
    }
    if (sprites.isEmpty()) {
      throw new EditRefusedException("No whole tile lies on the picture.");
    }
  }

  /** Adds the sprites to a folder, as one edit. */
  public List<Sprite> addTo(String folder) throws InputException {
    List<Sprite> added = new ArrayList<>();
    draft.edit(
        "Import " + Titles.count(sprites.size(), "Sprite"),
        () -> {
          int number = ThingLists.nextNumber(draft.game(), Literals.GAME__SPRITES);
          for (Encoded encoded : sprites) {
            while (draft.files().exists(ProjectLayout.sprite(number))) {
              number++;
            }
            Sprite sprite = GameFactory.eINSTANCE.createSprite();
            sprite.setNumber(number);
            sprite.setFolder(folder);
            store(sprite, encoded);
            added.add(sprite);
          }
          draft.game().getSprites().addAll(added);
        });
    return added;
  }

  /** Puts the first sprite in the place of one that the game has, as one edit. */
  public void replace(Sprite sprite) throws InputException {
    draft.edit("Replace " + Titles.of(sprite), () -> store(sprite, sprites.get(0)));
  }

  private void store(Sprite sprite, Encoded encoded) throws InputException {
    sprite.setColorDepth(draft.game().getSettings().getColorDepth());
    sprite.setAlphaChannel(encoded.translucent());
    draft.write(ProjectLayout.sprite(sprite.getNumber()), encoded.png());
  }
}
