package org.questwright.media.font.fit;

import static org.questwright.media.font.outline.Scale.PIXEL;
import static org.questwright.media.font.outline.Scale.round;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Moves the edges of one axis of a glyph onto the grid: first the stems, and then the rest. */
final class EdgePlacer {
  /** A stem that is within this of the font's standard width gets that width. */
  private static final int STANDARD_REACH = 40;

  private static final int MIN_STANDARD = 48;

  /** Narrower stems keep a fraction of a pixel, but no more than {@link #FRINGE} of one. */
  private static final int ROUNDED_FROM = 3 * PIXEL;

  private static final int FRINGE = 10;

  private final List<Edge> edges;
  private final int standardWidth;

  /** The first edge that was placed. The others keep about their distances from it. */
  private @Nullable Edge anchor;

  private EdgePlacer(List<Edge> edges, int standardWidth) {
    this.edges = edges;
    this.standardWidth = standardWidth;
  }

  /**
   * Places all edges. Those that are placed already have snapped to a zone, and stay there.
   *
   * @param standardWidth the scaled width of the font's usual stem on this axis, or 0
   */
  static void place(List<Edge> edges, int standardWidth) {
    EdgePlacer placer = new EdgePlacer(edges, standardWidth);
    placer.placeStemsInZones();
    for (int i = 0; i < edges.size(); i++) {
      Edge partner = edges.get(i).partner;
      if (!edges.get(i).isPlaced && partner != null) {
        placer.placeStem(i, partner);
      }
    }
    for (int i = 0; i < edges.size(); i++) {
      if (!edges.get(i).isPlaced) {
        placer.placeOther(i);
      }
    }
  }

  private void placeStemsInZones() {
    List<Edge> snapped = edges.stream().filter(edge -> edge.isPlaced).toList();
    for (Edge edge : edges) {
      Edge partner = edge.partner;
      if (snapped.contains(edge)) {
        if (partner != null && !snapped.contains(partner)) {
          partner.place(opposite(edge, partner));
        }
      } else if (!edge.isPlaced && partner != null && snapped.contains(partner)) {
        edge.place(opposite(partner, edge));
      } else {
        continue;
      }
      if (anchor == null) {
        anchor = edge;
      }
    }
  }

  private void placeStem(int index, Edge partner) {
    Edge edge = edges.get(index);
    Edge first = anchor;
    if (edges.indexOf(partner) < index) {
      edge.place(opposite(partner, edge));
    } else if (first == null) {
      anchor = edge;
      edge.place(round(edge.unfitted));
      partner.position = opposite(edge, partner);
    } else {
      int left = first.position + edge.unfitted - first.unfitted;
      int unfittedWidth = partner.unfitted - edge.unfitted;
      int middle = left + unfittedWidth / 2;
      int width = fitWidth(unfittedWidth);
      int byLeft = round(left);
      int byRight = round(left + unfittedWidth) - width;
      boolean leftMovesLess =
          Math.abs(byLeft + width / 2 - middle) <= Math.abs(byRight + width / 2 - middle);
      edge.place(leftMovesLess ? byLeft : byRight);
      partner.place(edge.position + width);
      raiseToPreceding(index);
    }
  }

  private void placeOther(int index) {
    Edge edge = edges.get(index);
    Edge base = edge.base;
    Edge first = anchor;
    if (base != null) {
      edge.place(base.position + edge.unfitted - base.unfitted);
    } else if (first == null) {
      anchor = edge;
      edge.place(round(edge.unfitted));
    } else {
      edge.place(first.position + round(edge.unfitted - first.unfitted));
    }
    raiseToPreceding(index);
    if (index + 1 < edges.size() && edges.get(index + 1).isPlaced) {
      edge.position = Math.min(edge.position, edges.get(index + 1).position);
    }
  }

  private void raiseToPreceding(int index) {
    if (index > 0) {
      Edge edge = edges.get(index);
      edge.position = Math.max(edge.position, edges.get(index - 1).position);
    }
  }

  /** Returns where one side of a stem goes, given the other. */
  private int opposite(Edge given, Edge other) {
    int width = other.unfitted - given.unfitted;
    return given.position + (width < 0 ? -fitWidth(-width) : fitWidth(width));
  }

  private int fitWidth(int unfitted) {
    int width = Math.max(PIXEL, unfitted);
    if (Math.abs(width - standardWidth) < STANDARD_REACH) {
      width = Math.max(MIN_STANDARD, standardWidth);
    }
    if (width >= ROUNDED_FROM) {
      return round(width);
    }
    int fraction = width % PIXEL;
    return width
        - fraction
        + (fraction < PIXEL / 2 ? Math.min(fraction, FRINGE) : Math.max(fraction, PIXEL - FRINGE));
  }
}
