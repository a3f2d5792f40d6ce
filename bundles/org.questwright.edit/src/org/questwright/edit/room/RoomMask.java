package org.questwright.edit.room;

import java.util.Optional;
import org.questwright.edit.Draft;
import org.questwright.edit.art.ImageFile;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectLayout;

/** One of a room's masks, to be shown and painted on. It is stretched over the whole background. */
public record RoomMask(Room room, MaskKind kind, Mask mask) {
  /** Reads a mask, or makes an empty one for a room that has none. */
  public static RoomMask of(Draft draft, Room room, MaskKind kind) throws InputException {
    Optional<Mask> stored = draft.mask(ProjectLayout.mask(room, kind));
    return new RoomMask(
        room,
        kind,
        stored.isPresent()
            ? stored.get()
            : blank(room, kind, BackgroundEdits.read(draft, room, 0)));
  }

  static Mask blank(Room room, MaskKind kind, Picture background) {
    int scale = kind == MaskKind.WALK_BEHINDS ? 1 : Math.max(1, room.getMaskScale());
    return new Mask(
        Math.max(1, background.width() / scale), Math.max(1, background.height() / scale));
  }

  public String path() {
    return ProjectLayout.mask(room, kind);
  }

  /**
   * Replaces the mask with an image whose palette indices are the areas' numbers, as one edit. The
   * image must have the size of the mask or of the background.
   */
  public static void replace(Draft draft, Room room, MaskKind kind, ImageFile image)
      throws InputException {
    if (!(image.frames().get(0) instanceof IndexedBitmap indexed)) {
      throw new InputException(
          image.name(),
          "a mask must be an image with a palette, whose indices are the areas' numbers");
    }
    Picture background = BackgroundEdits.read(draft, room, 0);
    Mask size = blank(room, kind, background);
    if (!BackgroundEdits.size(background).equals(BackgroundEdits.size(indexed))
        && (indexed.width() != size.width() || indexed.height() != size.height())) {
      throw new InputException(
          image.name(),
          "the image is %s pixels, but the room's background is %s"
              .formatted(BackgroundEdits.size(indexed), BackgroundEdits.size(background)));
    }
    Mask fitted = indexed.indices().resized(size.width(), size.height());
    draft.edit(
        "Import Mask",
        () -> {
          for (int number : fitted.usedValues().stream().toArray()) {
            AreaEdits.listed(draft, room, kind, number);
          }
          draft.write(ProjectLayout.mask(room, kind), Images.toPng(fitted));
        });
  }
}
