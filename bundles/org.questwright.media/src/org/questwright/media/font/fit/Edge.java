package org.questwright.media.font.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.font.outline.Scale;

/**
 * An edge of a glyph for grid fitting: segments that lie on about the same vertical line, and so
 * move together.
 */
final class Edge {
  final List<Segment> segments = new ArrayList<>();

  /** Its place in font units. */
  final int x;

  /** Its scaled place before fitting. */
  final int unfitted;

  /** Its scaled place so far. */
  int position;

  boolean isPlaced;

  /** The other side of its stem. */
  @Nullable Edge partner;

  /** The edge that this one is a serif of. */
  @Nullable Edge base;

  private Edge(int x, Scale scale) {
    this.x = x;
    unfitted = scale.apply(x);
    position = unfitted;
  }

  /**
   * Gathers segments into edges, sorted from the left.
   *
   * @param near the scaled distance below which a segment joins an edge
   */
  static List<Edge> of(List<Segment> segments, Scale scale, int near) {
    List<Edge> edges = new ArrayList<>();
    Map<Segment, Edge> owners = new HashMap<>();
    for (Segment segment : segments) {
      Edge edge = findOrInsert(edges, segment.x, scale, near);
      edge.segments.add(segment);
      owners.put(segment, edge);
    }
    edges.forEach(edge -> edge.link(owners));
    return edges;
  }

  /** Tells whether the ink lies to the right along the greater part of its length. */
  boolean isLeftSide() {
    return segments.stream().mapToInt(it -> it.isLeftSide ? it.length() : -it.length()).sum() > 0;
  }

  boolean isRound() {
    return 2 * segments.stream().filter(segment -> segment.isRound).count() >= segments.size();
  }

  void place(int at) {
    position = at;
    isPlaced = true;
  }

  private static Edge findOrInsert(List<Edge> edges, int x, Scale scale, int near) {
    int index = 0;
    for (Edge edge : edges) {
      if (scale.apply(Math.abs(x - edge.x)) < near) {
        return edge;
      }
      index += edge.x <= x ? 1 : 0;
    }
    edges.add(index, new Edge(x, scale));
    return edges.get(index);
  }

  private void link(Map<Segment, Edge> owners) {
    for (Segment segment : segments) {
      Segment itsBase = segment.base;
      Segment itsPartner = segment.partner;
      if (itsBase != null && owners.get(itsBase) != this) {
        base = overrules(segment, itsBase, base) ? owners.get(itsBase) : base;
      } else if (itsPartner != null) {
        partner = overrules(segment, itsPartner, partner) ? owners.get(itsPartner) : partner;
      }
    }
    if (partner != null) {
      base = null;
    }
  }

  private boolean overrules(Segment own, Segment other, @Nullable Edge chosen) {
    return chosen == null || Math.abs(own.x - other.x) < Math.abs(x - chosen.x);
  }
}
