package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.Test;
import org.questwright.engine.world.ThingIndex;
import org.questwright.media.Mask;
import org.questwright.pathfinding.Bounds;
import org.questwright.pathfinding.JumpPathfinder;
import org.questwright.pathfinding.LatticePathfinder;
import org.questwright.pathfinding.NearestCell;
import org.questwright.pathfinding.Pathfinder;
import org.questwright.pathfinding.Point;
import org.questwright.pathfinding.WalkableGrid;

/**
 * The corners of walks. Those that are spelt out are the ones that AGS finds on the same ground.
 */
public class PathfinderTest {
  private static final Pathfinder OLD = new LatticePathfinder(3);
  private static final Pathfinder NEW = new JumpPathfinder();

  private final WalkableGrid walls =
      ground(
          new Bounds(0, 0, 120, 11),
          new Bounds(31, 11, 40, 51),
          new Bounds(70, 35, 81, 80),
          new Bounds(95, 20, 109, 34));
  private final WalkableGrid slit = ground(new Bounds(50, 0, 70, 40), new Bounds(50, 41, 70, 80));

  @Test
  public void theOldSearchTurnsOnEveryThirdCell() {
    assertWay(OLD, walls, 100, 42, "13,11 30,51 42,51 72,33 84,33 100,42");
    assertWay(OLD, walls, 23, 24, "103,18 63,24 39,51 30,51 23,24");
    assertWay(OLD, walls, 27, 63, "82,38 81,33 57,36 27,63");
  }

  @Test
  public void theNewSearchTurnsAsEarlyAsItCan() {
    assertWay(NEW, walls, 100, 42, "13,11 27,44 31,51 39,51 70,34 79,34 100,42");
    assertWay(NEW, walls, 23, 24, "103,18 95,19 39,51 32,51 30,50 23,24");
    assertWay(NEW, walls, 71, 27, "30,55 37,52 71,27");
  }

  @Test
  public void aTargetOffTheGroundIsApproachedRoughlyAtFirstAndLaterExactly() {
    assertWay(OLD, walls, 47, -2, "14,38 30,51 42,51 42,12");
    assertWay(NEW, walls, 47, -2, "14,38 31,51 38,51 40,50 47,11");
    assertWay(OLD, walls, 35, 19, "115,15 63,24 39,51 30,51 30,18");
    assertWay(NEW, walls, 35, 19, "115,15 40,19");
  }

  @Test
  public void bothGetThroughASlitThatLiesBetweenTheOldSearchsCells() {
    assertWay(OLD, slit, 101, 19, "11,63 50,40 68,40 69,40 101,19");
    assertWay(NEW, slit, 101, 19, "11,63 50,40 69,40 101,19");
    assertWay(OLD, slit, 78, 39, "19,39 60,40 61,40 78,39");
  }

  @Test
  public void noWalkStartsOffTheGround() {
    assertEquals(List.of(), OLD.find(walls, new Point(5, 10), new Point(5, 30)));
    assertEquals(List.of(), NEW.find(walls, new Point(5, 10), new Point(5, 30)));
  }

  @Test
  public void onlyTheOldLineSlipsBetweenCellsThatTouchAtACorner() {
    WalkableGrid corners = ground(new Bounds(10, 0, 11, 10), new Bounds(9, 10, 10, 80));
    assertEquals(new Point(15, 15), OLD.lastOpen(corners, new Point(5, 5), new Point(15, 15)));
    assertEquals(new Point(9, 9), NEW.lastOpen(corners, new Point(5, 5), new Point(15, 15)));
  }

  @Test
  public void aPlaceToStandIsSampledAtFirstAndLaterTheNearest() {
    Point wall = new Point(33, 30);
    assertEquals(Optional.of(new Point(29, 28)), NearestCell.sampled(walls, wall, walls.bounds()));
    assertEquals(Optional.of(new Point(30, 30)), NearestCell.exact(walls, wall));
    assertEquals(Optional.empty(), NearestCell.exact(ground(walls.bounds()), wall));
  }

  @Test
  public void waysAmongFewOrManyObstaclesAreOpenAndNearlyShortest() {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      WalkableGrid walkableGrid = ground();
      for (int obstacle = 0; obstacle < round; obstacle++) {
        int x = 1 + random.nextInt(108);
        int y = random.nextInt(85) - 5;
        walkableGrid.block(
            new Bounds(x, y, x + 1 + random.nextInt(10), y + 1 + random.nextInt(25)));
      }
      Point from = new Point(0, random.nextInt(80));
      Point to = new Point(119, random.nextInt(80));
      List<Point> corners = NEW.find(walkableGrid, from, to);
      double length = 0;
      for (int i = 1; i < corners.size(); i++) {
        Point start = corners.get(i - 1);
        Point end = corners.get(i);
        assertEquals(end, NEW.lastOpen(walkableGrid, start, end));
        length += Math.hypot(end.x() - start.x(), end.y() - start.y());
      }
      Integer steps = steps(walkableGrid, from).get(to);
      assertEquals(steps != null, corners.contains(to));
      assertTrue("round " + round, steps == null || length <= steps);
    }
  }

  private static void assertWay(
      Pathfinder finder, WalkableGrid walkableGrid, int x, int y, String way) {
    String[] start = way.split("[, ]");
    Point from = new Point(Integer.parseInt(start[0]), Integer.parseInt(start[1]));
    assertEquals(
        way,
        finder.find(walkableGrid, from, new Point(x, y)).stream()
            .map(corner -> corner.x() + "," + corner.y())
            .collect(Collectors.joining(" ")));
  }

  private static WalkableGrid ground(Bounds... closed) {
    Mask mask = new Mask(120, 80);
    Arrays.fill(mask.values(), (byte) 1);
    WalkableGrid walkableGrid = new WalkableGrid(mask, new boolean[ThingIndex.AREAS]);
    Arrays.stream(closed).forEach(walkableGrid::block);
    return walkableGrid;
  }

  /** Returns the fewest steps across, up and down to each cell that can be reached. */
  private static Map<Point, Integer> steps(WalkableGrid walkableGrid, Point from) {
    Map<Point, Integer> steps = new HashMap<>(Map.of(from, 0));
    Deque<Point> waiting = new ArrayDeque<>(List.of(from));
    while (!waiting.isEmpty()) {
      Point at = waiting.remove();
      for (int way = 1; way < 9; way += 2) {
        Point next = new Point(at.x() + way % 3 - 1, at.y() + way / 3 - 1);
        if (walkableGrid.isOpen(next) && !steps.containsKey(next)) {
          steps.put(next, steps.getOrDefault(at, 0) + 1);
          waiting.add(next);
        }
      }
    }
    return steps;
  }
}
