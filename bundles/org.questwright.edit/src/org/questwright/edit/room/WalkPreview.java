package org.questwright.edit.room;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.questwright.edit.things.Lists;
import org.questwright.engine.path.Ground;
import org.questwright.engine.path.Pathfinder;
import org.questwright.engine.path.Point;
import org.questwright.engine.room.Floor;
import org.questwright.media.Mask;
import org.questwright.model.game.Room;
import org.questwright.model.game.WalkableArea;

/**
 * How large a character is at a place of a room, and which way it walks there, by the engine's own
 * rules.
 */
public final class WalkPreview {
  private final Room room;
  private final Mask areas;
  private final Ground ground;
  private final int[] tops = new int[Areas.LAST + 1];
  private final int[] bottoms = new int[Areas.LAST + 1];

  /** Takes the walkable areas as they are now, for a room of this size in the game's pixels. */
  public WalkPreview(RoomMask walkable, int width, int height) {
    room = walkable.room();
    areas = walkable.mask().resized(width, height);
    ground = new Ground(width, height);
    ground.reset(areas, new boolean[Areas.LAST + 1]);
    Arrays.fill(tops, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        tops[areas.get(x, y)] = Math.min(tops[areas.get(x, y)], y);
        bottoms[areas.get(x, y)] = y;
      }
    }
  }

  public boolean isWalkable(Point place) {
    return areas.get(place.x(), place.y()) != 0;
  }

  /** Returns the walkable place that is nearest to another, if the room has any. */
  public Optional<Point> nearest(Point place) {
    return ground.nearest(place, Math.max(areas.width(), areas.height()));
  }

  /** Returns the size in percent. */
  public int scale(Point place) {
    int number = areas.get(place.x(), place.y());
    return Lists.find(room.getWalkableAreas(), number)
        .map(WalkableArea.class::cast)
        .map(
            area ->
                Floor.scale(
                    area.getFarScale(),
                    area.getNearScale(),
                    tops[number],
                    bottoms[number],
                    place.y()))
        .orElse(100);
  }

  /**
   * Returns the corners of a walk to the target or as near as it gets, or none if no step can be
   * made.
   */
  public List<Point> path(Point from, Point target) {
    int[] pairs = Pathfinder.find(ground, from, target);
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(index -> new Point(pairs[2 * index], pairs[2 * index + 1]))
        .toList();
  }
}
