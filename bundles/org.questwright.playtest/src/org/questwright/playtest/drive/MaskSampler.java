package org.questwright.playtest.drive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.engine.session.LiveRoom;
import org.questwright.pathfinding.Point;
import org.questwright.playthrough.Target;

/** Picks and caches sample points of a room's hotspots, regions, walkable areas and edges. */
final class MaskSampler {
  private static final int MOST_SAMPLES = 400;
  private static final int MOST_KEPT = 2_000;
  private static final int MOST_PROBES = 250_000;

  private final Map<List<Object>, List<Point>> samples = new HashMap<>();

  /**
   * Returns points of a part of the room, with those that lie deep in it first.
   *
   * @param has tells whether a point, in units, belongs to the part
   */
  Stream<Point> sample(LiveRoom room, Target part, BiPredicate<Integer, Integer> has) {
    if (samples.size() > MOST_KEPT) {
      samples.clear();
    }
    return samples
        .computeIfAbsent(List.of(room.masksVersion(), part), unknown -> pick(room, has))
        .stream();
  }

  private static List<Point> pick(LiveRoom room, BiPredicate<Integer, Integer> has) {
    int step = (int) Math.ceil(Math.sqrt((double) room.width() * room.height() / MOST_PROBES));
    List<Point> coarse = scan(room, step, has);
    List<Point> all = coarse.isEmpty() && step > 1 ? scan(room, 1, has) : coarse;
    double middleX = all.stream().mapToInt(Point::x).average().orElse(0);
    double middleY = all.stream().mapToInt(Point::y).average().orElse(0);
    int count = Math.min(all.size(), MOST_SAMPLES);
    return IntStream.range(0, count)
        .mapToObj(index -> all.get((int) ((long) index * all.size() / count)))
        .sorted(
            Comparator.comparing(
                    (Point point) ->
                        !(has.test(point.x() - 2, point.y() - 2)
                            && has.test(point.x() + 2, point.y() + 2)))
                .thenComparingDouble(point -> Math.hypot(point.x() - middleX, point.y() - middleY)))
        .toList();
  }

  private static List<Point> scan(LiveRoom room, int step, BiPredicate<Integer, Integer> has) {
    List<Point> found = new ArrayList<>();
    int width = room.width();
    int height = room.height();
    for (int y = 0; y < height; y += step) {
      for (int x = 0; x < width; x += step) {
        if (has.test(x, y)) {
          found.add(new Point(x, y));
        }
      }
    }
    return found;
  }
}
