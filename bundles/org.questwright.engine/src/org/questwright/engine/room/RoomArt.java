package org.questwright.engine.room;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.Art;
import org.questwright.engine.draw.Texture;
import org.questwright.engine.port.Assets;
import org.questwright.engine.world.Require;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Picture;
import org.questwright.model.game.Room;
import org.questwright.model.project.ProjectLayout;

/** The pictures and masks of the current room. No other room's are kept. */
public final class RoomArt {
  /** A background, with the walk-behinds that were cut from one version of it. */
  private static final class Backdrop {
    private final Texture texture;
    private List<Cutout> cutouts = List.of();
    private int cutVersion = -1;

    Backdrop(Picture picture) {
      texture = Texture.background(picture);
    }
  }

  private final World world;
  private final Screen screen;
  private final Assets assets;
  private final Art art;
  private final Map<Integer, Backdrop> backdrops = new HashMap<>();
  private final Map<Integer, Picture> originals = new HashMap<>();
  private @Nullable Room loaded;
  private @Nullable RoomMasks masks;

  public RoomArt(World world, Screen screen, Assets assets, Art art) {
    this.world = world;
    this.screen = screen;
    this.assets = assets;
    this.art = art;
  }

  /** Returns the room's width in units. */
  public int width() {
    return masks().walkable.width();
  }

  public int height() {
    return masks().walkable.height();
  }

  public int frameCount() {
    return Math.max(1, room().getBackgroundCount());
  }

  /** Returns a background as it is now, which must not be drawn on. */
  public Picture background(int frame) {
    Picture painted = world.visit().paintedBackgrounds.get(frame);
    return painted == null ? original(frame) : painted;
  }

  /** Returns a background that is about to be drawn on. */
  public Picture editBackground(int frame) {
    Picture picture =
        world.visit().paintedBackgrounds.computeIfAbsent(frame, key -> Art.copy(original(frame)));
    backdrop(frame).texture.changed();
    return picture;
  }

  /** Returns the background that shows. */
  public Texture texture() {
    return backdrop(world.visit().background).texture;
  }

  /** Returns the walk-behinds of the background that shows. */
  public List<Cutout> cutouts() {
    Backdrop backdrop = backdrop(world.visit().background);
    if (backdrop.cutVersion != backdrop.texture.version()) {
      backdrop.cutVersion = backdrop.texture.version();
      backdrop.cutouts = Cutout.all(masks().walkBehinds, backdrop.texture.picture(), world.palette);
    }
    return backdrop.cutouts;
  }

  RoomMasks masks() {
    Room room = room();
    RoomMasks current = masks;
    if (current == null) {
      current = new RoomMasks(room, original(0), assets, screen);
      masks = current;
    }
    return current;
  }

  Picture original(int frame) {
    Room room = room();
    Picture picture = originals.get(frame);
    if (picture == null) {
      Require.index("background", frame, frameCount());
      picture = art.load(ProjectLayout.background(room, frame), room.getResolution(), false);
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
}
