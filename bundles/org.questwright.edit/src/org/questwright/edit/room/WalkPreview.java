package org.questwright.edit.room;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.edit.things.ThingLists;
import org.questwright.engine.actor.PathfinderChoice;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.Screen;
import org.questwright.media.Mask;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.model.game.WalkableArea;
import org.questwright.pathfinding.MaskScale;
import org.questwright.pathfinding.NearestCell;
import org.questwright.pathfinding.Pathfinder;
import org.questwright.pathfinding.Point;
import org.questwright.pathfinding.WalkableGrid;

/**
 * How large a character is at a place of a room, and which way it walks there, by the engine's own
 * rules.
 */
public final class WalkPreview {
  private final Room room;
  private final Mask areas;
  private final MaskScale maskScale;
  private final WalkableGrid walkableGrid;
  private final Pathfinder pathfinder;
  private final int[] tops = new int[AreaEdits.LAST + 1];
  private final int[] bottoms = new int[AreaEdits.LAST + 1];

  /** Takes the walkable areas as they are now, for a room of this size in the game's pixels. */
  public WalkPreview(RoomMask walkable, int width, int height) {
    room = walkable.room();
    Game game = (Game) EcoreUtil.getRootContainer(room);
    int cellSize =
        Math.max(1, Screen.fitted(game.getSettings(), room.getMaskScale(), room.getResolution()));
    maskScale = new MaskScale(cellSize, 1);
    pathfinder = new PathfinderChoice(game).forCells(cellSize);
    areas = walkable.mask().resized(Math.max(1, width / cellSize), Math.max(1, height / cellSize));
    walkableGrid = new WalkableGrid(areas, new boolean[AreaEdits.LAST + 1]);
    Arrays.fill(tops, areas.height());
    for (int y = 0; y < areas.height(); y++) {
      for (int x = 0; x < areas.width(); x++) {
        tops[areas.get(x, y)] = Math.min(tops[areas.get(x, y)], y);
        bottoms[areas.get(x, y)] = y;
      }
    }
  }

  public boolean isWalkable(Point place) {
    return walkableGrid.isOpen(maskScale.cellAt(place));
  }

  /** Returns the walkable place that is nearest to another, if the room has any. */
  public Optional<Point> nearest(Point place) {
    return isWalkable(place)
        ? Optional.of(place)
        : NearestCell.exact(walkableGrid, maskScale.cellAt(place)).map(maskScale::placeOf);
  }

  /** Returns the size in percent. */
  public int scale(Point place) {
    Point cell = maskScale.cellAt(place);
    int number = areas.get(cell.x(), cell.y());
    return ThingLists.find(room.getWalkableAreas(), number)
        .map(WalkableArea.class::cast)
        .map(
            area ->
                MaskQueries.scale(
                    area.getFarScale(),
                    area.getNearScale(),
                    tops[number],
                    bottoms[number],
                    cell.y()))
        .orElse(100);
  }

  /**
   * Returns the corners of a walk to the target or as near as it gets, or none if no step can be
   * made.
   */
  public List<Point> path(Point from, Point target) {
    return pathfinder.find(walkableGrid, maskScale.cellAt(from), maskScale.cellAt(target)).stream()
        .map(maskScale::placeOf)
        .toList();
  }

  /** Tells whether a walk gets to the target's cell of the mask. */
  public boolean arrives(Point from, List<Point> path, Point target) {
    return maskScale
        .cellAt(path.isEmpty() ? from : path.get(path.size() - 1))
        .equals(maskScale.cellAt(target));
  }
}
