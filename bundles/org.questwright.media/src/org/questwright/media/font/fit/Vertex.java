package org.questwright.media.font.fit;

import java.util.List;
import java.util.function.ToIntFunction;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;

/** A point together with its contour. The index may lie before or beyond the contour's ends. */
record Vertex(List<OutlinePoint> contour, int index) {
  /** Returns the first point that has the least of some measure, in an outline that has points. */
  static Vertex least(Outline outline, ToIntFunction<OutlinePoint> measure) {
    Vertex least = new Vertex(outline.contours().get(0), 0);
    for (List<OutlinePoint> contour : outline.contours()) {
      for (int i = 0; i < contour.size(); i++) {
        if (measure.applyAsInt(contour.get(i)) < measure.applyAsInt(least.point())) {
          least = new Vertex(contour, i);
        }
      }
    }
    return least;
  }

  OutlinePoint point() {
    return neighbour(0);
  }

  /** Returns the point that is so many steps further round the contour. */
  OutlinePoint neighbour(int steps) {
    return contour.get(Math.floorMod(index + steps, contour.size()));
  }

  Direction in() {
    return Direction.of(neighbour(-1), point());
  }

  Direction out() {
    return Direction.of(point(), neighbour(1));
  }
}
