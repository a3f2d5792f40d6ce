package org.questwright.edit.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.Draft;
import org.questwright.edit.room.BackgroundEdits;
import org.questwright.edit.things.ThingLists;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Room;
import org.questwright.model.game.Settings;
import org.questwright.model.game.SpriteSource;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectLayout;

/** Gives a new game's model and pictures another resolution, within an edit. */
final class Resolutions {
  /** The model's whole numbers that are lengths in pixels, in whichever class. */
  private static final Set<String> LENGTHS =
      Set.of(
          "x",
          "y",
          "width",
          "height",
          "baseline",
          "speedX",
          "speedY",
          "hotspotX",
          "hotspotY",
          "walkToX",
          "walkToY",
          "blockingX",
          "blockingY",
          "blockingWidth",
          "blockingHeight",
          "popupY",
          "padding",
          "paddingX",
          "paddingY",
          "borderWidth",
          "handleOffset",
          "itemWidth",
          "itemHeight",
          "leftEdge",
          "rightEdge",
          "topEdge",
          "bottomEdge",
          "dialogOptionsGap",
          "sizeMultiplier",
          "lineSpacing",
          "customHeight",
          "verticalOffset",
          "outlineThickness");

  private Resolutions() {}

  /** Stretches the rooms' backgrounds, and keeps the characters at their places on them. */
  static void stretch(Draft draft, ScreenSize size) throws InputException {
    Settings settings = draft.game().getSettings();
    int oldWidth = settings.getWidth();
    int oldHeight = settings.getHeight();
    settings.setWidth(size.width());
    settings.setHeight(size.height());
    for (Room room : draft.game().getRooms()) {
      Picture old = new ProjectAssets(draft.files()).picture(ProjectLayout.background(room, 0));
      BackgroundEdits.prepare(
              draft,
              room,
              0,
              old.resized(
                  old.width() * size.width() / oldWidth, old.height() * size.height() / oldHeight))
          .apply();
    }
    for (GameCharacter character : draft.game().getCharacters()) {
      character.setX(character.getX() * size.width() / oldWidth);
      character.setY(character.getY() * size.height() / oldHeight);
    }
  }

  /** Makes every picture, mask, font and length some times as large. */
  static void enlarge(Draft draft, int factor) throws InputException {
    // The engine would otherwise double the fonts once more.
    draft.game().getSettings().setHighResFonts(true);
    List<String> pictures = new ArrayList<>();
    draft.game().getSprites().forEach(sprite -> pictures.add(ProjectLayout.sprite(sprite)));
    for (Room room : draft.game().getRooms()) {
      for (int frame = 0; frame < room.getBackgroundCount(); frame++) {
        pictures.add(ProjectLayout.background(room, frame));
      }
      for (MaskKind kind : MaskKind.values()) {
        String path = ProjectLayout.mask(room, kind);
        Optional<Mask> mask = draft.mask(path);
        if (mask.isPresent()) {
          draft.write(
              path,
              Images.toPng(
                  mask.get().resized(mask.get().width() * factor, mask.get().height() * factor)));
        }
      }
    }
    for (String path : pictures) {
      Picture old = new ProjectAssets(draft.files()).picture(path);
      draft.write(path, Images.toPng(old.resized(old.width() * factor, old.height() * factor)));
    }
    for (EObject part : ThingLists.tree(draft.game()).toList()) {
      for (EAttribute feature : part.eClass().getEAllAttributes()) {
        if (LENGTHS.contains(feature.getName())
            && !(part instanceof SpriteSource)
            && part.eGet(feature) instanceof Integer length) {
          part.eSet(feature, length * factor);
        }
      }
    }
  }
}
