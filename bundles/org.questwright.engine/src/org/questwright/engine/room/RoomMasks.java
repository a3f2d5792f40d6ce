package org.questwright.engine.room;

import java.util.Arrays;
import org.questwright.engine.asset.AssetFailure;
import org.questwright.engine.port.Assets;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Things;
import org.questwright.media.Mask;
import org.questwright.media.Picture;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Room;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.ProjectLayout;

/** One room's masks, stretched to its size: walk-behinds in pixels, and the others in units. */
final class RoomMasks {
  final Mask hotspots;
  final Mask regions;
  final Mask walkable;
  final Mask walkBehinds;

  /** The first row of each walkable area. */
  final int[] tops = new int[Things.AREAS];

  final int[] bottoms = new int[Things.AREAS];

  RoomMasks(Room room, Picture background, Assets assets, Screen screen) {
    int width = screen.units(background.width());
    int height = screen.units(background.height());
    hotspots = load(assets, ProjectLayout.mask(room, MaskKind.HOTSPOTS), width, height);
    regions = load(assets, ProjectLayout.mask(room, MaskKind.REGIONS), width, height);
    walkable = load(assets, ProjectLayout.mask(room, MaskKind.WALKABLE_AREAS), width, height);
    walkBehinds =
        load(
            assets,
            ProjectLayout.mask(room, MaskKind.WALK_BEHINDS),
            background.width(),
            background.height());
    Arrays.fill(tops, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int area = walkable.get(x, y);
        tops[area] = Math.min(tops[area], y);
        bottoms[area] = y;
      }
    }
  }

  private static Mask load(Assets assets, String path, int width, int height) {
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
}
