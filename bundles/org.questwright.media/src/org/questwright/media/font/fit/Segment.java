package org.questwright.media.font.fit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;

/** A run of vertical steps in one direction, such as one side of a stem. In font units. */
final class Segment {
  /** The least length over which two segments must face each other to make a stem. */
  private static final int MIN_OVERLAP = 8;

  /** Divided by the overlap and added to the distance, so that a short overlap counts as far. */
  private static final int OVERLAP_PENALTY = 3000;

  /** The numbers of its points in the whole outline. */
  final List<Integer> points = new ArrayList<>();

  final int x;

  /** Whether the ink lies to its right. */
  final boolean isLeftSide;

  /** Whether it ends in a control point, and so is the outside of a curve. */
  final boolean isRound;

  /** The other side of its stem. */
  @Nullable Segment partner;

  /** The side of a stem that this one is a serif of. */
  @Nullable Segment base;

  private final int bottom;
  private final int top;

  private Segment(Vertex start, int steps, int firstOfContour, boolean isLeftSide) {
    this.isLeftSide = isLeftSide;
    int left = Integer.MAX_VALUE;
    int right = Integer.MIN_VALUE;
    for (int i = 0; i <= steps; i++) {
      points.add(firstOfContour + Math.floorMod(start.index() + i, start.contour().size()));
      left = Math.min(left, start.neighbour(i).x());
      right = Math.max(right, start.neighbour(i).x());
    }
    x = left + right >> 1;
    OutlinePoint end = start.neighbour(steps);
    bottom = Math.min(start.point().y(), end.y());
    top = Math.max(start.point().y(), end.y());
    isRound = start.point().isControl() || end.isControl();
  }

  /** Returns the segments of an outline, each with its partner or its base. */
  static List<Segment> of(Outline outline, boolean clockwise) {
    List<Segment> segments = new ArrayList<>();
    int firstOfContour = 0;
    for (List<OutlinePoint> contour : outline.contours()) {
      int start = startOfWalk(contour);
      for (int i = start; i < start + contour.size(); ) {
        Vertex first = new Vertex(contour, i);
        Direction direction = first.out();
        do {
          i++;
        } while (i < start + contour.size() && new Vertex(contour, i).out() == direction);
        if (direction.isVertical()) {
          boolean isLeftSide = direction == Direction.UP == clockwise;
          segments.add(new Segment(first, i - first.index(), firstOfContour, isLeftSide));
        }
      }
      firstOfContour += contour.size();
    }
    segments.forEach(segment -> segment.choosePartner(segments));
    segments.forEach(Segment::becomeSerifIfNotChosen);
    return segments;
  }

  int length() {
    return top - bottom;
  }

  /** Returns the contour's first point, or the start of the vertical steps that pass through it. */
  private static int startOfWalk(List<OutlinePoint> contour) {
    int start = 0;
    if (new Vertex(contour, 0).out().isVertical()) {
      while (start > -contour.size() && new Vertex(contour, start).in().isVertical()) {
        start--;
      }
    }
    return start;
  }

  private void choosePartner(List<Segment> segments) {
    int best = Integer.MAX_VALUE;
    for (Segment other : segments) {
      int distance = isLeftSide ? other.x - x : x - other.x;
      int overlap = Math.min(top, other.top) - Math.max(bottom, other.bottom);
      if (other.isLeftSide != isLeftSide && distance > 0 && overlap >= MIN_OVERLAP) {
        int score = distance + OVERLAP_PENALTY / overlap;
        if (score < best) {
          best = score;
          partner = other;
        }
      }
    }
  }

  private void becomeSerifIfNotChosen() {
    Segment chosen = partner;
    if (chosen != null && chosen.partner != this) {
      partner = null;
      base = chosen.partner;
    }
  }
}
