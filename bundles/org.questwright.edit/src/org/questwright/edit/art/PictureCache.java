package org.questwright.edit.art;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.edit.Draft;
import org.questwright.edit.things.ThingLists;
import org.questwright.engine.asset.PictureLoader;
import org.questwright.engine.jvm.ProjectAssets;
import org.questwright.engine.port.Assets;
import org.questwright.engine.world.Screen;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.media.audio.codec.SoundDecoders;
import org.questwright.media.font.RenderOptions;
import org.questwright.media.font.Typeface;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Frame;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.InventoryItem;
import org.questwright.model.game.Loop;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.Room;
import org.questwright.model.game.RoomObject;
import org.questwright.model.game.Sprite;
import org.questwright.model.game.View;
import org.questwright.model.project.ProjectLayout;

/**
 * A draft's decoded pictures and fonts, of which the most recently used are kept. Any thread may
 * call it.
 */
public final class PictureCache implements Assets {
  private static final long MOST_PIXELS = 16 << 20;

  private final Draft draft;
  private final ProjectAssets decoder;
  private final Map<String, Picture> pictures = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<List<Object>, Typeface> typefaces = new HashMap<>();
  private long pixels;

  /**
   * Follows a draft. Make this before anything else listens to it, so that listeners see fresh
   * pictures.
   */
  public PictureCache(Draft draft) {
    this.draft = draft;
    decoder = new ProjectAssets(draft.files());
    draft.listen(change -> forget(change.files()));
  }

  /** Returns the file of the one picture that stands for a thing, if it has any. */
  public static Optional<String> previewFile(EObject thing) {
    return thing instanceof Room room
        ? Optional.of(ProjectLayout.background(room, 0))
        : thing instanceof Sprite sprite
            ? Optional.of(ProjectLayout.sprite(sprite))
            : ThingLists.enclosing(thing, Game.class)
                .flatMap(game -> spriteOf(thing).map(number -> ProjectLayout.sprite(game, number)));
  }

  /** Returns the sprite that a thing shows, or shows first. */
  public static Optional<Integer> spriteOf(@Nullable EObject thing) {
    if (thing instanceof GameCharacter character) {
      return spriteOf(character.getNormalView());
    }
    if (thing instanceof View view) {
      return view.getLoops().stream()
          .flatMap(loop -> loop.getFrames().stream())
          .findFirst()
          .map(Frame::getImage);
    }
    if (thing instanceof Loop loop) {
      return loop.getFrames().stream().findFirst().map(Frame::getImage);
    }
    if (thing instanceof Sprite sprite) {
      return Optional.of(sprite.getNumber());
    }
    boolean pictured =
        thing instanceof RoomObject
            || thing instanceof InventoryItem
            || thing instanceof Cursor
            || thing instanceof Frame;
    return thing != null && pictured
        ? Optional.of((Integer) thing.eGet(thing.eClass().getEStructuralFeature("image")))
        : Optional.empty();
  }

  /** Returns a sprite at the size that it has in the game. */
  public Bitmap sprite(int number) throws InputException {
    Resolution resolution =
        ThingLists.find(draft.game().getSprites(), number)
            .map(sprite -> ((Sprite) sprite).getResolution())
            .orElse(Resolution.NATIVE);
    return fitted(ProjectLayout.sprite(draft.game(), number), resolution);
  }

  /** Returns a background at the size that it has in the game. */
  public Bitmap background(Room room, int frame) throws InputException {
    return fitted(ProjectLayout.background(room, frame), room.getResolution());
  }

  /** Returns a file's picture in true colour. In an 8-bit sprite, palette index 0 is clear. */
  public Bitmap shown(String path) throws InputException {
    Picture picture = picture(path);
    return picture instanceof IndexedBitmap && isEightBitSprite(path)
        ? Transparency.INDEX_ZERO.apply(picture)
        : picture.toBitmap();
  }

  @Override
  public boolean exists(String path) {
    return decoder.exists(path);
  }

  @Override
  public List<String> list(String folder) throws InputException {
    return decoder.list(folder);
  }

  @Override
  public byte[] bytes(String path) throws InputException {
    return decoder.bytes(path);
  }

  @Override
  public Mask mask(String path) throws InputException {
    return decoder.mask(path);
  }

  @Override
  public synchronized Picture picture(String path) throws InputException {
    Picture picture = pictures.get(path);
    if (picture == null) {
      picture = decoder.picture(path);
      while (pixels > MOST_PIXELS) {
        forget(Set.of(pictures.keySet().iterator().next()));
      }
      pictures.put(path, picture);
      pixels += (long) picture.width() * picture.height();
    }
    return picture;
  }

  @Override
  public synchronized Typeface typeface(String path, RenderOptions rendering)
      throws InputException {
    Typeface face = typefaces.get(List.of(path, rendering));
    if (face == null) {
      face = decoder.typeface(path, rendering);
      typefaces.put(List.of(path, rendering), face);
    }
    return face;
  }

  @Override
  public SoundDecoders soundDecoders() {
    return SoundDecoders.ofLibraries();
  }

  private boolean isEightBitSprite(String path) {
    return path.startsWith("sprites/")
        && List.copyOf(draft.game().getSprites()).stream()
            .anyMatch(
                sprite ->
                    PictureLoader.clearsIndexZero(draft.game(), sprite)
                        && ProjectLayout.sprite(sprite).equals(path));
  }

  private Bitmap fitted(String path, Resolution resolution) throws InputException {
    Bitmap picture = shown(path);
    int width = Screen.fitted(draft.game().getSettings(), picture.width(), resolution);
    return width == picture.width()
        ? picture
        : picture
            .resized(width, Screen.fitted(draft.game().getSettings(), picture.height(), resolution))
            .toBitmap();
  }

  private synchronized void forget(Set<String> paths) {
    typefaces.keySet().removeIf(key -> paths.contains(key.get(0)));
    for (String path : paths) {
      Picture old = pictures.remove(path);
      pixels -= old == null ? 0 : (long) old.width() * old.height();
    }
  }
}
