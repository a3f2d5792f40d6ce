package org.questwright.edit.room;

import java.util.Arrays;
import java.util.Optional;
import org.questwright.edit.Draft;
import org.questwright.edit.Edit;
import org.questwright.edit.EditRefusedException;
import org.questwright.edit.art.GameColors;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.Room;
import org.questwright.model.game.Settings;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectLayout;

/**
 * Sets, adds and removes the backgrounds of a room. They all have one size, which is the room's.
 */
public final class BackgroundEdits {
  private static final int BLANK = 0xFF303440;

  private BackgroundEdits() {}

  /** Gives a new room a plain background of the screen's size, within an edit. */
  public static void blank(Draft draft, Room room) throws InputException {
    Settings settings = draft.game().getSettings();
    Bitmap plain = new Bitmap(settings.getWidth(), settings.getHeight());
    Arrays.fill(plain.pixels(), BLANK);
    draft.write(
        ProjectLayout.background(room, 0),
        Images.toPng(GameColors.background(draft.game(), plain)));
    fitEdges(room, plain);
  }

  /**
   * Encodes a picture as a background, and returns the edit that puts it in. The number after the
   * last adds one. If the room gets another size, its masks are cut or widened to it.
   */
  public static Edit prepare(Draft draft, Room room, int frame, Picture picture)
      throws InputException {
    Optional<Picture> old = readable(draft, room);
    boolean resized = !old.map(BackgroundEdits::size).equals(Optional.of(size(picture)));
    if (resized && old.isPresent() && (frame > 0 || room.getBackgroundCount() > 1)) {
      throw new EditRefusedException(
          "The picture is %s pixels, but all backgrounds of this room must be %s.",
          size(picture), size(old.get()));
    }
    byte[] file = Images.toPng(GameColors.background(draft.game(), picture));
    return () ->
        draft.edit(
            frame < room.getBackgroundCount() ? "Replace Background" : "Add Background",
            () -> {
              draft.write(ProjectLayout.background(room, frame), file);
              room.setBackgroundCount(Math.max(room.getBackgroundCount(), frame + 1));
              if (resized && old.isPresent()) {
                resize(draft, room, picture);
              }
            });
  }

  public static void remove(Draft draft, Room room, int frame) throws InputException {
    if (room.getBackgroundCount() <= 1) {
      throw new EditRefusedException("A room needs a background. Replace it instead.");
    }
    draft.edit(
        "Delete Background",
        () -> {
          draft.delete(ProjectLayout.background(room, frame));
          for (int later = frame + 1; later < room.getBackgroundCount(); later++) {
            draft.move(
                ProjectLayout.background(room, later), ProjectLayout.background(room, later - 1));
          }
          room.setBackgroundCount(room.getBackgroundCount() - 1);
        });
  }

  static Picture read(Draft draft, Room room, int frame) throws InputException {
    return new ProjectAssets(draft.files()).picture(ProjectLayout.background(room, frame));
  }

  static String size(Picture picture) {
    return picture.width() + " × " + picture.height();
  }

  private static Optional<Picture> readable(Draft draft, Room room) {
    try {
      return Optional.of(read(draft, room, 0));
    } catch (InputException beingReplaced) {
      return Optional.empty();
    }
  }

  private static void resize(Draft draft, Room room, Picture picture) throws InputException {
    room.setResolution(Resolution.NATIVE);
    fitEdges(room, picture);
    for (MaskKind kind : MaskKind.values()) {
      Optional<Mask> old = draft.mask(ProjectLayout.mask(room, kind));
      if (old.isPresent()) {
        Mask fresh = RoomMask.blank(room, kind, picture);
        for (int y = 0; y < fresh.height(); y++) {
          for (int x = 0; x < fresh.width(); x++) {
            fresh.set(x, y, old.get().get(x, y));
          }
        }
        draft.write(ProjectLayout.mask(room, kind), Images.toPng(fresh));
      }
    }
  }

  private static void fitEdges(Room room, Picture picture) {
    room.setLeftEdge(0);
    room.setTopEdge(0);
    room.setRightEdge(picture.width() - 1);
    room.setBottomEdge(picture.height() - 1);
  }
}
