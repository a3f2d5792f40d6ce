package org.questwright.engine.roomdata;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.Lighting;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Mask;
import org.questwright.model.game.Hotspot;
import org.questwright.model.game.Room;
import org.questwright.pathfinding.MaskScale;
import org.questwright.pathfinding.Point;
import org.questwright.pathfinding.WalkableGrid;

/**
 * Looks up the hotspot, region or area at a point of the current room. Points are in the units that
 * scripts count in.
 */
public final class MaskQueries {
  private static final Lighting PLAIN = new Lighting();
  private static final int AREA_REACH = 2;
  private static final int REGION_REACH = 3;

  private final World world;
  private final Screen screen;
  private final RoomGraphics graphics;
  private @Nullable WalkableGrid walkableGrid;

  public MaskQueries(World world, Screen screen, RoomGraphics graphics) {
    this.world = world;
    this.screen = screen;
    this.graphics = graphics;
  }

  /** Returns the hotspot at a point, or 0 if there is none or it is switched off. */
  public int hotspotAt(int x, int y) {
    return hotspotAt(x, y, false);
  }

  /**
   * Returns the hotspot at a point, or 0. With {@code any}, that may be one that is switched off.
   */
  public int hotspotAt(int x, int y, boolean any) {
    int hotspot = graphics.masks().hotspots.get(x, y);
    return !any && world.room().disabledHotspots[hotspot] ? 0 : hotspot;
  }

  /** Returns the region at a point, or at the nearest point of the room. */
  public int regionAt(int x, int y) {
    return regionAt(x, y, false);
  }

  public int regionAt(int x, int y, boolean any) {
    int region = clamped(graphics.masks().regions, x, y);
    return !any && world.room().disabledRegions[region] ? 0 : region;
  }

  public int areaAt(int x, int y) {
    return unlessRemoved(graphics.masks().walkable.get(grid().toCells(x), grid().toCells(y)));
  }

  /** Returns the walkable area of someone who stands at a point, or just beside one. */
  public int areaNear(int x, int y) {
    int area =
        unlessRemoved(clamped(graphics.masks().walkable, grid().toCells(x), grid().toCells(y)));
    for (int side = 0; side < 4 && area == 0; side++) {
      area = areaAt(x + across(side) * AREA_REACH, y + down(side) * AREA_REACH);
    }
    return area;
  }

  /** Returns the baseline of the walk-behind at a point, or 0. */
  public int walkBehindBaselineAt(int x, int y) {
    int area = graphics.masks().walkBehinds.get(screen.pixels(x), screen.pixels(y));
    return area == 0 ? 0 : world.room().walkBehindBaselines[area];
  }

  /** Returns the size, in percent, of what stands on a row of a walkable area. */
  public int scale(int area, int y) {
    CurrentRoom currentRoom = world.currentRoom();
    return scale(
        currentRoom.farScales[area],
        currentRoom.nearScales[area],
        graphics.masks().tops[area],
        graphics.masks().bottoms[area],
        grid().toCells(y));
  }

  /** Returns the size, in percent, on a row of an area that reaches from one row to another. */
  public static int scale(int far, int near, int top, int bottom, int y) {
    int depth = bottom - top;
    return depth <= 0
        ? near
        : far + (near - far) * (Math.max(0, Math.min(depth, y - top)) * 100 / depth) / 100;
  }

  /** Returns the light that falls on a character or object. */
  public Lighting lightOn(Actor actor) {
    Lighting own = actor.tint;
    if (own != null) {
      return own;
    }
    if (!actor.litByRegion) {
      return PLAIN;
    }
    if (world.effects.ambient.amount > 0 || world.effects.ambient.level != 0) {
      return world.effects.ambient;
    }
    int region = 0;
    if (!world.regionLightsOff) {
      region = regionAt(actor.x, actor.y);
      for (int side = 0; side < 4 && region == 0; side++) {
        region =
            regionAt(actor.x + across(side) * REGION_REACH, actor.y + down(side) * REGION_REACH);
      }
    }
    return world.currentRoom().regionLights.getOrDefault(region, PLAIN);
  }

  /** Returns the cells of the walkable areas, free of obstacles. It is good until the next call. */
  public WalkableGrid ground() {
    Mask areas = graphics.masks().walkable;
    WalkableGrid known = walkableGrid;
    if (known == null || !known.isMadeOf(areas, world.currentRoom().removedAreas)) {
      known = new WalkableGrid(areas, world.currentRoom().removedAreas);
      walkableGrid = known;
    }
    known.unblock();
    return known;
  }

  /** Returns how the cells of the walkable mask lie over the room. */
  public MaskScale grid() {
    return graphics.masks().grid;
  }

  /** Returns the line of one of the room's edges. */
  public int edge(CurrentRoom.Edge edge) {
    Room room = world.room().definition;
    return screen.units(
        switch (edge) {
          case LEFT -> room.getLeftEdge();
          case RIGHT -> room.getRightEdge();
          case TOP -> room.getTopEdge();
          case BOTTOM -> room.getBottomEdge();
        });
  }

  /** Tells whether a character is on or past an edge, or within a margin of it. */
  public boolean isPast(CurrentRoom.Edge edge, CharacterState character, int margin) {
    return switch (edge) {
      case LEFT -> character.x <= edge(edge) + margin;
      case RIGHT -> character.x >= edge(edge) - margin;
      case TOP -> character.y <= edge(edge) + margin;
      case BOTTOM -> character.y >= edge(edge) - margin;
    };
  }

  /** Returns what the room says of a hotspot, if anything. */
  public @Nullable Hotspot hotspot(int number) {
    List<Hotspot> hotspots = world.room().definition.getHotspots();
    for (int i = 0; i < hotspots.size(); i++) {
      if (hotspots.get(i).getNumber() == number) {
        return hotspots.get(i);
      }
    }
    return null;
  }

  /** Returns where the player goes to use a hotspot, if anywhere. */
  public @Nullable Point walkToPoint(int number) {
    Hotspot hotspot = hotspot(number);
    return hotspot == null || hotspot.getWalkToX() < 1
        ? null
        : new Point(screen.units(hotspot.getWalkToX()), screen.units(hotspot.getWalkToY()));
  }

  private int unlessRemoved(int area) {
    return world.currentRoom().removedAreas[area] ? 0 : area;
  }

  private static int clamped(Mask mask, int x, int y) {
    return mask.get(
        Math.max(0, Math.min(mask.width() - 1, x)), Math.max(0, Math.min(mask.height() - 1, y)));
  }

  private static int across(int side) {
    return side == 0 ? 1 : side == 1 ? -1 : 0;
  }

  private static int down(int side) {
    return side == 2 ? 1 : side == 3 ? -1 : 0;
  }
}
