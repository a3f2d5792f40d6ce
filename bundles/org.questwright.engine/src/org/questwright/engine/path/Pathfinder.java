package org.questwright.engine.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plans walks over one room's ground: an A* search from point to point, then pulled taut. */
public final class Pathfinder {
  /** How far off the ground a walk may start, as coarse masks miss the edge by a little. */
  private static final int TOLERANCE = 3;

  private static final int STRAIGHT = 12;
  private static final int DIAGONAL = 17;
  private static final int[] ACROSS = {1, -1, 0, 0, 1, 1, -1, -1};
  private static final int[] DOWN = {0, 0, 1, -1, 1, -1, 1, -1};
  private static final int UNSEEN = 0;
  private static final int CONNECTED = Integer.MAX_VALUE;

  private final Ground ground;
  private final int width;
  private final CellQueue queue = new CellQueue();
  private int[] costs = new int[0];
  private byte[] arrivals = new byte[0];

  public Pathfinder(Ground ground) {
    this.ground = ground;
    width = ground.width;
  }

  /**
   * Plans a walk to the target, or else to the nearest point that can be reached.
   *
   * @return pairs of x and y from the start to the end, or none if there is nowhere to go
   */
  public int[] find(Point from, Point target) {
    Optional<Point> footing = ground.nearest(from, TOLERANCE);
    if (footing.isEmpty()) {
      return new int[0];
    }
    Point start = footing.get();
    List<Point> corners = new ArrayList<>(List.of(from));
    if (ground.isClear(start.x(), start.y(), target.x(), target.y())) {
      corners.addAll(List.of(start, target));
    } else {
      int first = start.y() * width + start.x();
      int[] cells = search(first, nearestConnected(first, target));
      for (int cell : Shortcuts.corners(ground, cells)) {
        corners.add(new Point(cell % width, cell / width));
      }
    }
    int[] points =
        corners.stream()
            .distinct()
            .flatMapToInt(point -> IntStream.of(point.x(), point.y()))
            .toArray();
    return points.length > 2 ? points : new int[0];
  }

  /** Marks all that is connected to a cell, row by row, and returns its nearest to the target. */
  private int nearestConnected(int first, Point target) {
    if (costs.length == 0) {
      costs = new int[ground.open.length];
      arrivals = new byte[ground.open.length];
    }
    Arrays.fill(costs, UNSEEN);
    int nearest = first;
    long best = Long.MAX_VALUE;
    queue.clear();
    queue.add(0, first);
    while (!queue.isEmpty()) {
      int cell = queue.remove();
      if (costs[cell] != UNSEEN) {
        continue;
      }
      int y = cell / width;
      int left = cell % width;
      int right = left;
      while (ground.isOpen(left - 1, y)) {
        left--;
      }
      while (ground.isOpen(right + 1, y)) {
        right++;
      }
      Arrays.fill(costs, y * width + left, y * width + right + 1, CONNECTED);
      int x = Math.max(left, Math.min(right, target.x()));
      if (target.squaredDistance(x, y) < best) {
        best = target.squaredDistance(x, y);
        nearest = y * width + x;
      }
      queueRuns(left - 1, right + 1, y - 1);
      queueRuns(left - 1, right + 1, y + 1);
    }
    return nearest;
  }

  private void queueRuns(int left, int right, int y) {
    boolean inRun = false;
    for (int x = left; x <= right; x++) {
      boolean fresh = ground.isOpen(x, y) && costs[y * width + x] == UNSEEN;
      if (fresh && !inRun) {
        queue.add(0, y * width + x);
      }
      inRun = fresh;
    }
  }

  private int[] search(int first, int last) {
    int lastX = last % width;
    int lastY = last / width;
    queue.clear();
    queue.add(0, first);
    costs[first] = 0;
    for (int cell = queue.remove(); cell != last; cell = queue.remove()) {
      int cost = costs[cell];
      if (cost < 0) {
        continue;
      }
      // A negative cost marks a cell as settled, and no later way to it can be cheaper.
      costs[cell] = -1;
      for (int way = 0; way < ACROSS.length; way++) {
        int x = cell % width + ACROSS[way];
        int y = cell / width + DOWN[way];
        int total = cost + (way < 4 ? STRAIGHT : DIAGONAL);
        if (ground.isOpen(x, y) && total < costs[y * width + x]) {
          costs[y * width + x] = total;
          arrivals[y * width + x] = (byte) way;
          queue.add(total + estimate(Math.abs(lastX - x), Math.abs(lastY - y)), y * width + x);
        }
      }
    }
    return trace(first, last);
  }

  private static int estimate(int across, int down) {
    return STRAIGHT * Math.max(across, down) + (DIAGONAL - STRAIGHT) * Math.min(across, down);
  }

  private int[] trace(int first, int last) {
    int length = 1;
    for (int cell = last; cell != first; cell = before(cell)) {
      length++;
    }
    int[] cells = new int[length];
    cells[length - 1] = last;
    for (int i = length - 1; i > 0; i--) {
      cells[i - 1] = before(cells[i]);
    }
    return cells;
  }

  private int before(int cell) {
    return cell - ACROSS[arrivals[cell]] - DOWN[arrivals[cell]] * width;
  }
}
