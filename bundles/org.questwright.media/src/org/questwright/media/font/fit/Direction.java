package org.questwright.media.font.fit;

import java.util.List;
import java.util.function.ToIntFunction;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.Scale;

/** Which way a step from one point of an outline to the next goes. */
enum Direction {
  UP,
  DOWN,
  LEFT,
  RIGHT,
  SLANTED;

  /** A step counts as along an axis if it goes more than this many times as far as it strays. */
  private static final int STEEPNESS = 12;

  static Direction of(OutlinePoint from, OutlinePoint to) {
    int dx = to.x() - from.x();
    int dy = to.y() - from.y();
    if (STEEPNESS * Math.abs(dx) < Math.abs(dy)) {
      return dy > 0 ? UP : DOWN;
    }
    if (STEEPNESS * Math.abs(dy) < Math.abs(dx)) {
      return dx > 0 ? RIGHT : LEFT;
    }
    return SLANTED;
  }

  boolean isVertical() {
    return this == UP || this == DOWN;
  }

  boolean isHorizontal() {
    return this == LEFT || this == RIGHT;
  }

  /** Tells whether an outline goes clockwise round its ink, by its turn at an outermost point. */
  static boolean isClockwise(Outline outline) {
    List<ToIntFunction<OutlinePoint>> measures =
        List.of(OutlinePoint::x, OutlinePoint::y, p -> -p.x(), p -> -p.y());
    for (ToIntFunction<OutlinePoint> measure : measures) {
      Vertex outermost = Vertex.least(outline, measure);
      OutlinePoint before = outermost.neighbour(-1);
      OutlinePoint at = outermost.point();
      OutlinePoint after = outermost.neighbour(1);
      int turn =
          Scale.divide((long) (at.x() - before.x()) * (after.y() - at.y()), 64)
              - Scale.divide((long) (at.y() - before.y()) * (after.x() - at.x()), 64);
      if (turn != 0) {
        return turn < 0;
      }
    }
    return true;
  }
}
