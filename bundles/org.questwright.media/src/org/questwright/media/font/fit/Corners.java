package org.questwright.media.font.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.Point;

/**
 * Finds the points that define a glyph's shape: its corners, and its inflections, where it stops
 * turning one way and turns the other. These follow the edges, and all other points follow them.
 */
final class Corners {
  /** Angles are whole numbers, of which this many make half a turn. */
  private static final int HALF_TURN = 256;

  /** A path that turns by less than this goes straight on. */
  private static final int MIN_TURN = 2;

  private Corners() {}

  /** Returns the numbers of those points in the whole outline. */
  static BitSet of(Outline outline) {
    BitSet corners = new BitSet();
    int first = 0;
    for (List<Point> contour : outline.contours()) {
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
    return in != out
        || Math.abs(turn(vertex.neighbour(-1), vertex.point(), vertex.neighbour(1))) >= MIN_TURN;
  }

  private static void addInflections(List<Point> contour, int first, BitSet corners) {
    // Points that repeat the one before them have no turn of their own.
    List<Integer> distinct = new ArrayList<>();
    List<Point> path = new ArrayList<>();
    for (int i = 0; i < contour.size(); i++) {
      Point point = contour.get(i);
      Point before = new Vertex(contour, i).neighbour(-1);
      if (point.x() != before.x() || point.y() != before.y()) {
        distinct.add(i);
        path.add(point);
      }
    }
    for (int i = 0; i < path.size(); i++) {
      Vertex start = new Vertex(path, i);
      int turnIn = turn(start.neighbour(-1), start.point(), start.neighbour(1));
      int turnOut = turn(start.point(), start.neighbour(1), start.neighbour(2));
      if (turnIn * turnOut < 0) {
        int end = distinct.get((i + 1) % path.size());
        for (int point = distinct.get(i); point != end; point = (point + 1) % contour.size()) {
          corners.set(first + point);
        }
        corners.set(first + end);
      }
    }
  }

  /** Returns by how much a path turns left at a point. */
  private static int turn(Point before, Point at, Point after) {
    int turn = Math.floorMod(angle(at, after) - angle(before, at), 2 * HALF_TURN);
    return turn > HALF_TURN ? turn - 2 * HALF_TURN : turn;
  }

  private static int angle(Point from, Point to) {
    double radians = StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
    return (int) Math.round(radians * HALF_TURN / Math.PI);
  }
}
