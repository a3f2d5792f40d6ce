package org.questwright.media.font.outline;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.font.outline.OutlinePoint.Kind;

/** Replaces the curves of a contour with short straight lines, by halving them. */
final class CurveFlattener {
  /** Says when a piece of a curve may be taken for a line. */
  interface Tolerance {
    /** Judges a piece by its start, its control points and its end. */
    boolean isStraight(OutlinePoint[] curve);
  }

  /** Enough for a curve across the largest glyph. Rounding could otherwise halve one for ever. */
  private static final int MAX_HALVINGS = 12;

  private final List<OutlinePoint> corners = new ArrayList<>();
  private final Tolerance tolerance;

  private CurveFlattener(Tolerance tolerance) {
    this.tolerance = tolerance;
  }

  /** Returns the corners of a closed polygon, of which the last repeats the first. */
  static List<OutlinePoint> of(List<OutlinePoint> contour, Tolerance tolerance) {
    CurveFlattener polygon = new CurveFlattener(tolerance);
    List<OutlinePoint> piece = new ArrayList<>();
    for (OutlinePoint point : closedPath(contour)) {
      piece.add(point);
      if (!point.isControl()) {
        polygon.add(piece.toArray(new OutlinePoint[0]), 0);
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
  private static List<OutlinePoint> closedPath(List<OutlinePoint> contour) {
    List<OutlinePoint> path = new ArrayList<>();
    OutlinePoint previous = contour.get(contour.size() - 1);
    for (OutlinePoint point : contour) {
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

  private void add(OutlinePoint[] curve, int halvings) {
    int last = curve.length - 1;
    if (last < 2 || halvings == MAX_HALVINGS || tolerance.isStraight(curve)) {
      corners.add(curve[last]);
      return;
    }
    // De Casteljau's construction: each round of midpoints gives one more point of either half.
    OutlinePoint[] first = curve.clone();
    OutlinePoint[] second = curve.clone();
    for (int round = 1; round <= last; round++) {
      for (int i = 0; i <= last - round; i++) {
        second[i] = middle(second[i], second[i + 1]);
      }
      first[round] = second[0];
    }
    add(first, halvings + 1);
    add(second, halvings + 1);
  }

  private static OutlinePoint middle(OutlinePoint a, OutlinePoint b) {
    return new OutlinePoint((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, Kind.ON_CURVE);
  }
}
