package org.questwright.media.font.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.Scale;

/**
 * A height that many letters share, such as the baseline or the top of the capitals. Typographers
 * call it a blue zone. In font units.
 *
 * @param line where flat letters end
 * @param overshoot where round letters end, a little beyond the line
 */
record BlueZone(boolean isTop, int line, int overshoot) {
  /** Points that are no further than this from a letter's extreme are part of that extreme. */
  private static final int LEVEL = 5;

  /** From this scaled overshoot on, a font is large enough to do without the zone. */
  private static final int MAX_OVERSHOOT = 48;

  private static final int HALF_PIXEL = Scale.PIXEL / 2;

  /** Measures the zones of a font that matter at a scale. */
  static List<BlueZone> of(GridFitter.Letters letters, Scale scale) {
    List<BlueZone> zones = new ArrayList<>();
    measure(letters, "THEZOCQS", true, zones);
    measure(letters, "HEZLOCUS", false, zones);
    measure(letters, "xzroesc", true, zones);
    measure(letters, "xzroesc", false, zones);
    measure(letters, "pqgjy", false, zones);
    zones.removeIf(zone -> zone.scaledOvershoot(scale) >= MAX_OVERSHOOT);
    return zones;
  }

  /** Places an edge of a transposed outline in the nearest zone, if one is within reach. */
  static void snap(Edge edge, List<BlueZone> zones, Scale scale, int reach) {
    int nearest = reach;
    for (BlueZone zone : zones) {
      if (zone.isTop == edge.isLeftSide()) {
        continue;
      }
      int fittedLine = Scale.round(scale.apply(zone.line));
      int toLine = scale.apply(Math.abs(edge.x - zone.line));
      if (toLine < nearest) {
        nearest = toLine;
        edge.place(fittedLine);
      }
      int toOvershoot = scale.apply(Math.abs(edge.x - zone.overshoot));
      boolean isBeyond = toLine > 0 && zone.isTop == edge.x > zone.line;
      if (isBeyond && edge.isRound() && toOvershoot < nearest) {
        nearest = toOvershoot;
        int further = zone.scaledOvershoot(scale) < HALF_PIXEL ? 0 : HALF_PIXEL;
        edge.place(zone.isTop ? fittedLine + further : fittedLine - further);
      }
    }
  }

  private int scaledOvershoot(Scale scale) {
    return scale.apply(Math.abs(overshoot - line));
  }

  private static void measure(
      GridFitter.Letters letters, String samples, boolean isTop, List<BlueZone> zones) {
    List<Integer> flat = new ArrayList<>();
    List<Integer> round = new ArrayList<>();
    for (char sample : samples.toCharArray()) {
      Outline letter = letters.outline(sample);
      if (letter != null && !letter.contours().isEmpty()) {
        Vertex extreme = Vertex.least(letter, point -> isTop ? -point.y() : point.y());
        (leavesStraight(extreme, -1) && leavesStraight(extreme, 1) ? flat : round)
            .add(extreme.point().y());
      }
    }
    if (flat.isEmpty() && round.isEmpty()) {
      return;
    }
    int line = median(flat.isEmpty() ? round : flat);
    int overshoot = median(round.isEmpty() ? flat : round);
    int mean = (line + overshoot) / 2;
    boolean inward = isTop ? overshoot < line : overshoot > line;
    zones.add(inward ? new BlueZone(isTop, mean, mean) : new BlueZone(isTop, line, overshoot));
  }

  /** Tells whether the first point that is not level with an extreme is on the curve. */
  private static boolean leavesStraight(Vertex extreme, int step) {
    for (int i = 1; i < extreme.contour().size(); i++) {
      OutlinePoint point = extreme.neighbour(i * step);
      if (Math.abs(point.y() - extreme.point().y()) > LEVEL) {
        return !point.isControl();
      }
    }
    return !extreme.point().isControl();
  }

  private static int median(List<Integer> heights) {
    Collections.sort(heights);
    return heights.get(heights.size() / 2);
  }
}
