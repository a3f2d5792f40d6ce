package org.questwright.engine.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a shortest way from cell to neighbouring cell by jump point search: an A* search that stops
 * only where a wall's end makes a turn worthwhile, so open floor costs next to nothing.
 */
final class JumpSearch {
  private static final int STRAIGHT = 12;
  private static final int DIAGONAL = 17;

  /** A way to a point, with its cost so far and the least that it can cost in all. */
  private record Way(Point end, @Nullable Way before, int cost, int promise) {}

  private final Ground ground;
  private final Point goal;
  private final Map<Point, Integer> costs = new HashMap<>();
  private final Queue<Way> ways =
      new PriorityQueue<>(
          Comparator.comparingInt(Way::promise).thenComparingInt(way -> -way.cost()));

  private JumpSearch(Ground ground, Point goal) {
    this.ground = ground;
    this.goal = goal;
  }

  /** Returns each cell of a way between two that are connected. */
  static List<Point> between(Ground ground, Point start, Point goal) {
    return new JumpSearch(ground, goal).from(start);
  }

  private List<Point> from(Point start) {
    Way best = new Way(start, null, 0, 0);
    for (; !best.end().equals(goal); best = ways.remove()) {
      if (best.cost() == costs.getOrDefault(best.end(), 0)) {
        extend(best);
      }
    }
    List<Point> points = new ArrayList<>(List.of(goal));
    Point cell = goal;
    for (Way way = best.before(); way != null; way = way.before()) {
      while (!cell.equals(way.end())) {
        cell = stepTowards(cell, way.end());
        points.add(cell);
      }
    }
    Collections.reverse(points);
    return points;
  }

  /** Goes on ahead, and around any wall that ends here. */
  private void extend(Way way) {
    Point here = way.end();
    Way before = way.before();
    int cameX = before == null ? 0 : Integer.signum(here.x() - before.end().x());
    int cameY = before == null ? 0 : Integer.signum(here.y() - before.end().y());
    for (int down = -1; down <= 1; down++) {
      for (int across = -1; across <= 1; across++) {
        if ((across != 0 || down != 0)
            && (before == null || isWorthTrying(here, cameX, cameY, across, down))) {
          offer(way, jump(here.x(), here.y(), across, down));
        }
      }
    }
  }

  /** Any other direction is reached as cheaply without passing this point. */
  private boolean isWorthTrying(Point here, int cameX, int cameY, int across, int down) {
    boolean ahead = (across == 0 || across == cameX) && (down == 0 || down == cameY);
    if (ahead || across == 0 || down == 0 || across != cameX && down != cameY) {
      return ahead;
    }
    return across == cameX
        ? !ground.isOpen(here.x(), here.y() + down)
        : !ground.isOpen(here.x() + across, here.y());
  }

  private void offer(Way way, @Nullable Point next) {
    if (next != null) {
      int cost = way.cost() + distance(way.end(), next);
      if (cost < costs.getOrDefault(next, Integer.MAX_VALUE)) {
        costs.put(next, cost);
        ways.add(new Way(next, way, cost, cost + distance(next, goal)));
      }
    }
  }

  /** Returns the next point in a direction at which the way may end or have to turn. */
  private @Nullable Point jump(int fromX, int fromY, int across, int down) {
    if (down == 0) {
      int x = alongRow(fromX, fromY, across);
      return x == Lanes.NONE ? null : new Point(x, fromY);
    } else if (across == 0) {
      int y = alongColumn(fromX, fromY, down);
      return y == Lanes.NONE ? null : new Point(fromX, y);
    }
    for (int x = fromX + across, y = fromY + down; ground.isOpen(x, y); x += across, y += down) {
      if (x == goal.x() && y == goal.y()
          || !ground.isOpen(x - across, y) && ground.isOpen(x - across, y + down)
          || !ground.isOpen(x, y - down) && ground.isOpen(x + across, y - down)
          || alongRow(x, y, across) != Lanes.NONE
          || alongColumn(x, y, down) != Lanes.NONE) {
        return new Point(x, y);
      }
    }
    return null;
  }

  private int alongRow(int x, int y, int step) {
    return ground.rows.scan(y, x, step, y == goal.y() ? goal.x() : Lanes.NONE);
  }

  private int alongColumn(int x, int y, int step) {
    return ground.columns.scan(x, y, step, x == goal.x() ? goal.y() : Lanes.NONE);
  }

  private static Point stepTowards(Point from, Point to) {
    return new Point(
        from.x() + Integer.signum(to.x() - from.x()), from.y() + Integer.signum(to.y() - from.y()));
  }

  private static int distance(Point from, Point to) {
    int across = Math.abs(to.x() - from.x());
    int down = Math.abs(to.y() - from.y());
    return STRAIGHT * Math.max(across, down) + (DIAGONAL - STRAIGHT) * Math.min(across, down);
  }
}
