package org.questwright.ui.preview;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Bitmap;
import org.questwright.media.Mask;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.codec.Images;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.InventoryItem;
import org.questwright.model.game.Loop;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.game.Sprite;
import org.questwright.model.game.View;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectFiles;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.tree.Subject;

/** Chooses and reads the picture that stands for a thing. */
final class Portraits {
  private static final int FRAME_GAP = 4;
  private static final int OPAQUE = 0xFF000000;
  private static final int QUARTER_OF_EACH_CHANNEL = 0x3F3F3F;
  private final ProjectFiles files;

  private Portraits(ProjectFiles files) {
    this.files = files;
  }

  /** Returns a thing's picture, if things of its kind have one. */
  static Optional<Bitmap> of(Subject subject) throws InputException {
    return new Portraits(subject.project().files()).of(subject.thing());
  }

  private Optional<Bitmap> of(@Nullable EObject thing) throws InputException {
    if (thing instanceof Game game) {
      return of(startRoom(game));
    }
    if (thing instanceof Room room) {
      return Optional.of(background(room));
    }
    if (thing instanceof Hotspot hotspot && hotspot.eContainer() instanceof Room room) {
      return Optional.of(spotlight(room, hotspot.getNumber()));
    }
    if (thing instanceof GameCharacter character) {
      return standing(character.getNormalView());
    }
    if (thing instanceof View view) {
      return sheet(view.getLoops().stream().<List<Frame>>map(Loop::getFrames).toList());
    }
    if (thing instanceof RoomObject object) {
      return Optional.of(sprite(object.getImage()));
    }
    if (thing instanceof InventoryItem item) {
      return Optional.of(sprite(item.getImage()));
    }
    if (thing instanceof Cursor cursor) {
      return Optional.of(sprite(cursor.getImage()));
    }
    return thing instanceof Sprite sprite
        ? Optional.of(sprite(sprite.getNumber()))
        : Optional.empty();
  }

  private static @Nullable Room startRoom(Game game) {
    GameCharacter player = game.getPlayer();
    for (Room room : game.getRooms()) {
      if (player != null && room.getNumber() == player.getRoom()) {
        return room;
      }
    }
    return null;
  }

  private Bitmap background(Room room) throws InputException {
    return read(ProjectLayout.background(room, 0));
  }

  /** Darkens all of a room but one hotspot. */
  private Bitmap spotlight(Room room, int hotspot) throws InputException {
    Bitmap picture = background(room);
    String path = ProjectLayout.mask(room, MaskKind.HOTSPOTS);
    Mask mask;
    try {
      mask = files.exists(path) ? Images.readMask(files.read(path)) : new Mask(1, 1);
    } catch (MediaException e) {
      throw new InputException(path, e);
    }
    byte[] areas = mask.resized(picture.width(), picture.height()).values();
    int[] pixels = picture.pixels();
    for (int i = 0; i < pixels.length; i++) {
      if (Byte.toUnsignedInt(areas[i]) != hotspot) {
        pixels[i] = OPAQUE | (pixels[i] >> 2 & QUARTER_OF_EACH_CHANNEL);
      }
    }
    return picture;
  }

  /** Shows a character facing each way. */
  private Optional<Bitmap> standing(@Nullable View view) throws InputException {
    return view == null
        ? Optional.empty()
        : sheet(
            List.of(
                view.getLoops().stream()
                    .flatMap(loop -> loop.getFrames().stream().limit(1))
                    .toList()));
  }

  /** Lays frames out in a grid, each standing on the bottom of its cell. */
  private Optional<Bitmap> sheet(List<List<Frame>> rows) throws InputException {
    Map<Frame, Bitmap> pictures = new HashMap<>();
    for (Frame frame : rows.stream().flatMap(List::stream).toList()) {
      pictures.put(frame, sprite(frame.getImage()));
    }
    long cellWidth = pictures.values().stream().mapToInt(Bitmap::width).max().orElse(0) + FRAME_GAP;
    long cellHeight =
        pictures.values().stream().mapToInt(Bitmap::height).max().orElse(0) + FRAME_GAP;
    long width = cellWidth * rows.stream().mapToInt(List::size).max().orElse(0);
    long height = cellHeight * rows.size();
    if (width == 0 || width * height > Picture.MAX_PIXELS) {
      return pictures.values().stream().findAny();
    }
    Bitmap sheet = new Bitmap((int) width, (int) height);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Frame frame = rows.get(row).get(column);
        Bitmap picture = requireNonNull(pictures.get(frame));
        int left = (int) (column * cellWidth + (cellWidth - picture.width()) / 2);
        int top = (int) ((row + 1) * cellHeight - FRAME_GAP / 2 - picture.height());
        copy(picture, frame.isFlipped(), sheet, left, top);
      }
    }
    return Optional.of(sheet);
  }

  private static void copy(Bitmap from, boolean flipped, Bitmap to, int left, int top) {
    for (int y = 0; y < from.height(); y++) {
      for (int x = 0; x < from.width(); x++) {
        to.set(left + x, top + y, from.get(flipped ? from.width() - 1 - x : x, y));
      }
    }
  }

  private Bitmap sprite(int number) throws InputException {
    return read(ProjectLayout.sprite(number));
  }

  private Bitmap read(String path) throws InputException {
    try {
      return Images.read(files.read(path)).toBitmap();
    } catch (MediaException e) {
      throw new InputException(path, e);
    }
  }
}
