package org.questwright.engine.roomdata;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.PictureLoader;
import org.questwright.engine.port.Assets;
import org.questwright.engine.world.NoRoom;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.media.IndexedBitmap;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectLayout;
import org.questwright.render.Texture;
import org.questwright.script.runtime.values.Require;

/** The pictures and masks of the current room. No other room's are kept. */
public final class RoomGraphics {
  private static final int AREAS_OF_AGS = 16;

  /** A background, with the walk-behinds that were cut from one version of it. */
  private static final class Backdrop {
    private final Texture texture;
    private List<WalkBehindSprite> cutouts = List.of();
    private int cutVersion = -1;
    private @Nullable Mask cutBy;

    Backdrop(Picture picture) {
      texture = Texture.background(picture);
    }
  }

  private static final List<MaskKind> KINDS = List.of(MaskKind.values());

  private final World world;
  private final Screen screen;
  private final Assets assets;
  private final PictureLoader pictureLoader;
  private final Map<Integer, Backdrop> backdrops = new HashMap<>();
  private final Map<Integer, Picture> originals = new HashMap<>();

  /** The painted masks that are in force, unless they are stale from being drawn on again. */
  private final Map<MaskKind, Picture> applied = new EnumMap<>(MaskKind.class);

  private final Set<MaskKind> stale = EnumSet.noneOf(MaskKind.class);
  private @Nullable Room loaded;
  private @Nullable RoomMasks masks;

  public RoomGraphics(World world, Screen screen, Assets assets, PictureLoader pictureLoader) {
    this.world = world;
    this.screen = screen;
    this.assets = assets;
    this.pictureLoader = pictureLoader;
  }

  /** Returns the room's width in units. */
  public int width() {
    return screen.units(original(0).width());
  }

  public int height() {
    return screen.units(original(0).height());
  }

  public int frameCount() {
    return Math.max(1, room().getBackgroundCount());
  }

  /** Returns a background as it is now, which must not be drawn on. */
  public Picture background(int frame) {
    Picture painted = world.currentRoom().paintedBackgrounds.get(frame);
    return painted == null ? original(frame) : painted;
  }

  /** Returns a background that is about to be drawn on. */
  public Picture editBackground(int frame) {
    Picture picture =
        world
            .currentRoom()
            .paintedBackgrounds
            .computeIfAbsent(frame, key -> original(frame).copy());
    backdrop(frame).texture.changed();
    return picture;
  }

  /** Returns the background that shows. */
  public Texture texture() {
    return backdrop(world.currentRoom().background).texture;
  }

  /** Returns the walk-behinds of the background that shows. */
  public List<WalkBehindSprite> cutouts() {
    Backdrop backdrop = backdrop(world.currentRoom().background);
    Mask walkBehinds = masks().walkBehinds;
    if (backdrop.cutVersion != backdrop.texture.version() || backdrop.cutBy != walkBehinds) {
      backdrop.cutBy = walkBehinds;
      backdrop.cutVersion = backdrop.texture.version();
      backdrop.cutouts =
          WalkBehindSprite.all(walkBehinds, backdrop.texture.picture(), world.palette);
    }
    return backdrop.cutouts;
  }

  /** Returns a mask at the size that scripts draw on it, which is coarse in some rooms. */
  public Picture paintedMask(MaskKind kind) {
    Room room = room();
    int scale = kind == MaskKind.WALK_BEHINDS ? 1 : cellSize(room);
    return world
        .currentRoom()
        .paintedMasks
        .computeIfAbsent(
            kind,
            key ->
                new IndexedBitmap(
                    RoomMasks.load(
                            assets,
                            ProjectLayout.mask(room, kind),
                            Math.max(1, original(0).width() / scale),
                            Math.max(1, original(0).height() / scale))
                        .copy(),
                    world.palette));
  }

  /** Returns a mask that is about to be drawn on. */
  public Picture editMask(MaskKind kind) {
    stale.add(kind);
    return paintedMask(kind);
  }

  /** Returns a number that tells apart what scripts have painted on the room's masks. */
  public long maskVersion() {
    return world.currentRoom().paintedMasks.isEmpty() ? 0 : masks().checksum();
  }

  RoomMasks masks() {
    Room room = room();
    RoomMasks current = masks;
    Map<MaskKind, Picture> painted = world.currentRoom().paintedMasks;
    for (int i = 0; i < KINDS.size() && !(painted.isEmpty() && applied.isEmpty()); i++) {
      if (painted.get(KINDS.get(i)) != applied.get(KINDS.get(i))) {
        stale.add(KINDS.get(i));
      }
    }
    if (current == null || !stale.isEmpty()) {
      current = stretchMasks(room, current, painted);
      masks = current;
    }
    return current;
  }

  private RoomMasks stretchMasks(
      Room room, @Nullable RoomMasks old, Map<MaskKind, Picture> painted) {
    RoomMasks fresh =
        new RoomMasks(
            original(0),
            screen,
            cellSize(room),
            (kind, width, height) -> {
              if (old != null && !stale.contains(kind)) {
                return old.of(kind);
              }
              return painted.get(kind) instanceof IndexedBitmap drawn
                  ? withoutStrays(room, kind, drawn.indices().resized(width, height))
                  : RoomMasks.load(assets, ProjectLayout.mask(room, kind), width, height);
            });
    stale.clear();
    applied.clear();
    applied.putAll(painted);
    return fresh;
  }

  /** Returns the pixels of the background in one of a coarse mask. */
  private int cellSize(Room room) {
    return Math.max(1, screen.fitted(room.getMaskScale(), room.getResolution()));
  }

  public Picture original(int frame) {
    Room room = room();
    Picture picture = originals.get(frame);
    if (picture == null) {
      Require.index("background", frame, frameCount());
      picture =
          room.getNumber() == NoRoom.NUMBER
              ? new Bitmap(screen.pixels(NoRoom.WIDTH), screen.pixels(NoRoom.HEIGHT))
              : pictureLoader.background(room, frame);
      originals.put(frame, picture);
    }
    return picture;
  }

  private Backdrop backdrop(int frame) {
    Picture picture = background(frame);
    Backdrop backdrop = backdrops.get(frame);
    if (backdrop == null || backdrop.texture.picture() != picture) {
      backdrop = new Backdrop(picture);
      backdrops.put(frame, backdrop);
    }
    return backdrop;
  }

  private Room room() {
    Room room = world.room().definition;
    if (room != loaded) {
      loaded = room;
      masks = null;
      originals.clear();
      backdrops.clear();
    }
    return room;
  }

  /** A script can paint any number. As in AGS, nobody walks on one that is no area's. */
  private static Mask withoutStrays(Room room, MaskKind kind, Mask painted) {
    if (kind != MaskKind.WALKABLE_AREAS) {
      return painted;
    }
    BitSet areas = new BitSet();
    areas.set(0, AREAS_OF_AGS);
    room.getWalkableAreas().forEach(area -> areas.set(area.getNumber()));
    Mask kept = painted.copy();
    byte[] values = kept.values();
    for (int i = 0; i < values.length; i++) {
      values[i] = areas.get(values[i] & 0xFF) ? values[i] : 0;
    }
    return kept;
  }
}
