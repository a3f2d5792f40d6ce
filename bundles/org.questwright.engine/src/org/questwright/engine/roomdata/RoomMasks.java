package org.questwright.engine.roomdata;

import java.util.Arrays;
import java.util.zip.CRC32;
import org.questwright.engine.port.AssetFailure;
import org.questwright.engine.port.Assets;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.MaskKind;
import org.questwright.pathfinding.MaskScale;

/**
 * One room's masks: walk-behinds in pixels, walkable areas in the cells by which walks are planned,
 * and the others in units.
 */
final class RoomMasks {
  final Mask hotspots;
  final Mask regions;
  final Mask walkable;
  final Mask walkBehinds;
  final MaskScale grid;

  /** The first row of each walkable area. */
  final int[] tops = new int[ThingIndex.AREAS];

  final int[] bottoms = new int[ThingIndex.AREAS];

  private long checksum = -1;

  /** Takes each mask from a source, which is told the size that it must have. */
  RoomMasks(Picture background, Screen screen, int cellSize, Source source) {
    int width = screen.units(background.width());
    int height = screen.units(background.height());
    hotspots = source.mask(MaskKind.HOTSPOTS, width, height);
    regions = source.mask(MaskKind.REGIONS, width, height);
    grid = new MaskScale(cellSize, screen.pixels(1));
    walkable =
        source.mask(
            MaskKind.WALKABLE_AREAS,
            Math.max(1, background.width() / cellSize),
            Math.max(1, background.height() / cellSize));
    walkBehinds = source.mask(MaskKind.WALK_BEHINDS, background.width(), background.height());
    Arrays.fill(tops, walkable.height());
    for (int y = 0; y < walkable.height(); y++) {
      for (int x = 0; x < walkable.width(); x++) {
        int area = walkable.get(x, y);
        tops[area] = Math.min(tops[area], y);
        bottoms[area] = y;
      }
    }
  }

  /** Supplies a room's masks, which must never change afterwards. */
  interface Source {
    Mask mask(MaskKind kind, int width, int height);
  }

  Mask of(MaskKind kind) {
    return switch (kind) {
      case HOTSPOTS -> hotspots;
      case REGIONS -> regions;
      case WALKABLE_AREAS -> walkable;
      case WALK_BEHINDS -> walkBehinds;
    };
  }

  static Mask load(Assets assets, String path, int width, int height) {
    if (!assets.exists(path)) {
      return new Mask(width, height);
    }
    try {
      Mask mask = assets.mask(path);
      return mask.width() == width && mask.height() == height ? mask : mask.resized(width, height);
    } catch (InputException e) {
      throw new AssetFailure(e);
    }
  }

  long checksum() {
    if (checksum < 0) {
      CRC32 sum = new CRC32();
      for (MaskKind kind : MaskKind.values()) {
        sum.update(of(kind).values());
      }
      checksum = sum.getValue();
    }
    return checksum;
  }
}
