package org.questwright.media.font.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;

/**
 * Finds the points that define a glyph's shape: its corners, and its inflections, where it stops
 * turning one way and turns the other. These follow the edges, and all other points follow them.
 */
final class CornerFinder {
  /** A point of a contour where the path turns at all. */
  private record Bend(int index, boolean isLeft) {}

  /** Angles are whole numbers, of which this many make half a turn. */
  private static final int HALF_TURN = 256;

  /** The slope of a step against the nearer axis is rounded down to so many levels. */
  private static final int SLOPE_STEPS = 256;

  /** A path that turns by less than this goes straight on. */
  private static final int MIN_TURN = 2;

  private CornerFinder() {}

  /** Returns the numbers of those points in the whole outline. */
  static BitSet of(Outline outline) {
    BitSet corners = new BitSet();
    int first = 0;
    for (List<OutlinePoint> contour : outline.contours()) {
      for (int i = 0; i < contour.size(); i++) {
        corners.set(first + i, isCorner(new Vertex(contour, i)));
      }
      addInflections(contour, first, corners);
      first += contour.size();
    }
    return corners;
  }

  private static boolean isCorner(Vertex vertex) {
    Direction in = vertex.in();
    Direction out = vertex.out();
    if (vertex.point().isControl()
        || in.isVertical() && out.isVertical()
        || in.isHorizontal() && out.isHorizontal()) {
      return false;
    }
    return in != out || Math.abs(turn(vertex)) >= MIN_TURN;
  }

  /** Adds all points from each bend to the next, if that one bends the other way. */
  private static void addInflections(List<OutlinePoint> contour, int first, BitSet corners) {
    List<Bend> bends = bends(contour);
    for (int i = 0; i < bends.size(); i++) {
      Bend start = bends.get(i);
      Bend end = bends.get((i + 1) % bends.size());
      if (start.isLeft != end.isLeft) {
        for (int point = start.index; point != end.index; point = (point + 1) % contour.size()) {
          corners.set(first + point);
        }
        corners.set(first + end.index);
      }
    }
  }

  private static List<Bend> bends(List<OutlinePoint> contour) {
    // A point that repeats the one before it has no turn of its own.
    List<Integer> indices = new ArrayList<>();
    List<OutlinePoint> path = new ArrayList<>();
    for (int i = 0; i < contour.size(); i++) {
      OutlinePoint point = contour.get(i);
      OutlinePoint before = new Vertex(contour, i).neighbour(-1);
      if (point.x() != before.x() || point.y() != before.y()) {
        indices.add(i);
        path.add(point);
      }
    }
    List<Bend> bends = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      int turn = turn(new Vertex(path, i));
      if (turn != 0) {
        bends.add(new Bend(indices.get(i), turn > 0));
      }
    }
    return bends;
  }

  /** Returns by how much a path turns left at a point. */
  private static int turn(Vertex at) {
    int in = angle(at.neighbour(-1), at.point());
    int turn = Math.floorMod(angle(at.point(), at.neighbour(1)) - in, 2 * HALF_TURN);
    return turn > HALF_TURN ? turn - 2 * HALF_TURN : turn;
  }

  /** Returns the angle of a step as coarsely as AGS knows it, which decides what is straight. */
  private static int angle(OutlinePoint from, OutlinePoint to) {
    int dx = Math.abs(to.x() - from.x());
    int dy = Math.abs(to.y() - from.y());
    int slope = SLOPE_STEPS * Math.min(dx, dy) / Math.max(1, Math.max(dx, dy));
    int fromAxis = (int) Math.round(StrictMath.atan2(slope, SLOPE_STEPS) * HALF_TURN / Math.PI);
    int fromLevel = dy > dx ? HALF_TURN / 2 - fromAxis : fromAxis;
    int fromRight = to.x() < from.x() ? HALF_TURN - fromLevel : fromLevel;
    return to.y() < from.y() ? -fromRight : fromRight;
  }
}
