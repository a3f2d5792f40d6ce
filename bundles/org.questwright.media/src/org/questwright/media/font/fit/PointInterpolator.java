package org.questwright.media.font.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.Scale;

/** Interpolates the x of each point of an outline, once its edges are placed on the grid. */
final class PointInterpolator {
  private final int[] unfitted;
  private final int[] fitted;
  private final BitSet moved = new BitSet();

  private PointInterpolator(List<OutlinePoint> points, Scale scale) {
    unfitted = points.stream().mapToInt(point -> scale.apply(point.x())).toArray();
    fitted = unfitted.clone();
  }

  /** Returns the scaled x of all points in order. */
  static int[] move(Outline outline, Scale scale, List<Edge> edges, BitSet corners) {
    List<OutlinePoint> points = outline.points();
    PointInterpolator mover = new PointInterpolator(points, scale);
    if (edges.isEmpty()) {
      return mover.fitted;
    }
    corners.stream()
        .forEach(i -> mover.set(i, betweenEdges(edges, points.get(i).x(), mover.unfitted[i])));
    for (Edge edge : edges) {
      edge.segments.forEach(segment -> segment.points.forEach(i -> mover.set(i, edge.position)));
    }
    int first = 0;
    for (List<OutlinePoint> contour : outline.contours()) {
      mover.followNeighbours(first, contour.size());
      first += contour.size();
    }
    return mover.fitted;
  }

  private void set(int point, int x) {
    fitted[point] = x;
    moved.set(point);
  }

  /** Interpolates between the edges around a point, or shifts it with the outermost. */
  private static int betweenEdges(List<Edge> edges, int x, int scaled) {
    Edge before = edges.get(0);
    Edge last = edges.get(edges.size() - 1);
    if (x <= before.x || x >= last.x) {
      Edge outermost = x <= before.x ? before : last;
      return outermost.position + scaled - outermost.unfitted;
    }
    int next = 1;
    while (edges.get(next).x < x) {
      before = edges.get(next++);
    }
    Edge after = edges.get(next);
    return interpolate(x, before.x, after.x, before.position, after.position);
  }

  /** Moves each other point of a contour like the moved ones before and after it, as IUP does. */
  private void followNeighbours(int first, int count) {
    List<Integer> guides = new ArrayList<>();
    moved.get(first, first + count).stream().forEach(guides::add);
    for (int i = 0; i < guides.size(); i++) {
      int from = guides.get(i);
      int to = guides.get((i + 1) % guides.size());
      for (int point = (from + 1) % count; point != to; point = (point + 1) % count) {
        fitted[first + point] = follow(unfitted[first + point], first + from, first + to);
      }
    }
  }

  private int follow(int x, int from, int to) {
    int left = unfitted[from] <= unfitted[to] ? from : to;
    int right = left == from ? to : from;
    if (x <= unfitted[left] || x >= unfitted[right]) {
      int nearest = x <= unfitted[left] ? left : right;
      return x + fitted[nearest] - unfitted[nearest];
    }
    return interpolate(x, unfitted[left], unfitted[right], fitted[left], fitted[right]);
  }

  private static int interpolate(int x, int left, int right, int newLeft, int newRight) {
    return newLeft + Scale.divide((long) (x - left) * (newRight - newLeft), right - left);
  }
}
