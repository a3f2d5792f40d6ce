package org.questwright.media.font.outline;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.font.outline.Point.Kind;

/** Replaces the curves of a contour with short straight lines, by halving them. */
final class Polygon {
  /** Says when a piece of a curve may be taken for a line. */
  interface Tolerance {
    /** Judges a piece by its start, its control points and its end. */
    boolean isStraight(Point[] curve);
  }

  /** Enough for a curve across the largest glyph. Rounding could otherwise halve one for ever. */
  private static final int MAX_HALVINGS = 12;

  private final List<Point> corners = new ArrayList<>();
  private final Tolerance tolerance;

  private Polygon(Tolerance tolerance) {
    this.tolerance = tolerance;
  }

  /** Returns the corners of a closed polygon, of which the last repeats the first. */
  static List<Point> of(List<Point> contour, Tolerance tolerance) {
    Polygon polygon = new Polygon(tolerance);
    List<Point> piece = new ArrayList<>();
    for (Point point : closedPath(contour)) {
      piece.add(point);
      if (!point.isControl()) {
        polygon.add(piece.toArray(new Point[0]), 0);
        piece.clear();
        piece.add(point);
      }
    }
    return polygon.corners;
  }

  /**
   * Returns a contour from a point on the curve round to that point again, with the points that
   * TrueType implies halfway between two control points.
   */
  private static List<Point> closedPath(List<Point> contour) {
    List<Point> path = new ArrayList<>();
    Point previous = contour.get(contour.size() - 1);
    for (Point point : contour) {
      if (point.kind() == Kind.QUADRATIC && previous.kind() == Kind.QUADRATIC) {
        path.add(middle(previous, point));
      }
      path.add(point);
      previous = point;
    }
    if (path.get(0).isControl()) {
      path.add(0, previous);
    } else {
      path.add(path.get(0));
    }
    return path;
  }

  private void add(Point[] curve, int halvings) {
    int last = curve.length - 1;
    if (last < 2 || halvings == MAX_HALVINGS || tolerance.isStraight(curve)) {
      corners.add(curve[last]);
      return;
    }
    // De Casteljau's construction: each round of midpoints gives one more point of either half.
    Point[] first = curve.clone();
    Point[] second = curve.clone();
    for (int round = 1; round <= last; round++) {
      for (int i = 0; i <= last - round; i++) {
        second[i] = middle(second[i], second[i + 1]);
      }
      first[round] = second[0];
    }
    add(first, halvings + 1);
    add(second, halvings + 1);
  }

  private static Point middle(Point a, Point b) {
    return new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, Kind.ON_CURVE);
  }
}
