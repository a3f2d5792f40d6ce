package org.questwright.media.font.opentype;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.OutlinePoint.Kind;

/** Builds a glyph's contours from relative moves, lines and curves. */
final class OutlineBuilder {
  private final List<List<OutlinePoint>> contours = new ArrayList<>();
  private List<OutlinePoint> contour = new ArrayList<>();
  private double x;
  private double y;
  private int points;

  void move(double dx, double dy) {
    close();
    x += dx;
    y += dy;
  }

  void line(double dx, double dy) {
    step(dx, dy, Kind.ON_CURVE);
  }

  void curve(double dx1, double dy1, double dx2, double dy2, double dx3, double dy3) {
    step(dx1, dy1, Kind.CUBIC);
    step(dx2, dy2, Kind.CUBIC);
    step(dx3, dy3, Kind.ON_CURVE);
  }

  int points() {
    return points;
  }

  List<List<OutlinePoint>> contours() {
    close();
    return contours;
  }

  private void step(double dx, double dy, Kind kind) {
    if (contour.isEmpty()) {
      add(Kind.ON_CURVE);
    }
    x += dx;
    y += dy;
    add(kind);
  }

  private void add(Kind kind) {
    contour.add(new OutlinePoint((int) Math.round(x), (int) Math.round(y), kind));
    points++;
  }

  private void close() {
    if (contour.isEmpty()) {
      return;
    }
    if (contour.get(contour.size() - 1).equals(contour.get(0))) {
      contour.remove(contour.size() - 1);
    }
    contours.add(contour);
    contour = new ArrayList<>();
  }
}
