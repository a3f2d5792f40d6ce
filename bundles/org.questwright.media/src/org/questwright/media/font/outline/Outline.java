package org.questwright.media.font.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The shape of a glyph as closed contours, none of which is empty.
 *
 * @param advance how far the pen moves on, in the units of the points
 */
public record Outline(List<List<OutlinePoint>> contours, int advance) {
  /** The smallest rectangle around all points, control points too. */
  public record Bounds(int left, int bottom, int right, int top) {}

  /** Returns the points of all contours in order. */
  public List<OutlinePoint> points() {
    List<OutlinePoint> points = new ArrayList<>();
    contours.forEach(points::addAll);
    return points;
  }

  public Outline map(UnaryOperator<OutlinePoint> move) {
    List<List<OutlinePoint>> moved = new ArrayList<>();
    for (List<OutlinePoint> contour : contours) {
      List<OutlinePoint> points = new ArrayList<>(contour);
      points.replaceAll(move);
      moved.add(points);
    }
    return new Outline(moved, advance);
  }

  public Outline shifted(int dx, int dy) {
    return map(point -> point.at(point.x() + dx, point.y() + dy));
  }

  /** Returns this outline with x and y exchanged, so that code for one axis serves the other. */
  public Outline transposed() {
    return map(point -> point.at(point.y(), point.x()));
  }

  /** Turns font units into 64ths of a pixel. */
  public Outline scaled(Scale scale) {
    return map(point -> point.at(scale.apply(point.x()), scale.apply(point.y())))
        .withAdvance(scale.apply(advance));
  }

  public Outline withAdvance(int newAdvance) {
    return new Outline(contours, newAdvance);
  }

  public Bounds bounds() {
    if (contours.isEmpty()) {
      return new Bounds(0, 0, 0, 0);
    }
    int left = Integer.MAX_VALUE;
    int bottom = Integer.MAX_VALUE;
    int right = Integer.MIN_VALUE;
    int top = Integer.MIN_VALUE;
    for (OutlinePoint point : points()) {
      left = Math.min(left, point.x());
      bottom = Math.min(bottom, point.y());
      right = Math.max(right, point.x());
      top = Math.max(top, point.y());
    }
    return new Bounds(left, bottom, right, top);
  }
}
