package org.questwright.media.font.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.Scale;

/**
 * Scales the glyphs of one font to one size, and snaps their stems and heights to pixels. The other
 * classes of this package know only the x axis: heights are fitted on the transposed outline.
 */
public final class GridFitter {
  /** Gives the letters by which a font's usual widths and heights are measured. */
  public interface Letters {
    /** Returns a letter in font units, or null if the font lacks it. */
    @Nullable
    Outline outline(char letter);
  }

  /** The furthest that a segment is from its edge, and an edge from its zone. */
  private static final int MAX_REACH = Scale.PIXEL / 4;

  /** The width of a stem, in font units, that is assumed if the letter o has none. */
  private static final int ASSUMED_STEM = 50;

  /** Fitting takes quadratic time, so a glyph with more points than this is only scaled. */
  private static final int MAX_POINTS = 8192;

  /** A right side bearing up to this is meant to be none. */
  private static final int NO_BEARING = 4;

  private final Scale scale;
  private final List<BlueZone> zones;
  private final int zoneReach;
  private final int edgeReach;

  /** The scaled thickness of the usual vertical stem, or 0. */
  private final int stemWidth;

  /** The scaled thickness of the usual horizontal stem, or 0. */
  private final int stemHeight;

  public GridFitter(Letters letters, int unitsPerEm, Scale scale) {
    this.scale = scale;
    zones = BlueZone.of(letters, scale);
    zoneReach = Math.min(MAX_REACH, scale.apply(unitsPerEm / 40));
    Outline o = letters.outline('o');
    int width = 0;
    int height = 0;
    if (o != null && canFit(o)) {
      boolean clockwise = Direction.isClockwise(o);
      width = narrowestStem(Segment.of(o, clockwise));
      height = narrowestStem(Segment.of(o.transposed(), !clockwise));
    }
    stemWidth = scale.apply(width);
    stemHeight = scale.apply(height);
    int thinnest = width > 0 && height > 0 ? Math.min(width, height) : Math.max(width, height);
    int stem = thinnest > 0 ? thinnest : ASSUMED_STEM;
    edgeReach = o == null ? 0 : Math.min(MAX_REACH, scale.apply(stem / 5));
  }

  /** Turns a glyph in font units into a fitted one in 64ths of a pixel, with a fitted advance. */
  public Outline fit(Outline glyph) {
    if (!canFit(glyph)) {
      return glyph.scaled(scale);
    }
    boolean clockwise = Direction.isClockwise(glyph);
    Outline transposed = glyph.transposed();
    List<Edge> columns = Edge.of(Segment.of(glyph, clockwise), scale, edgeReach);
    List<Edge> rows = Edge.of(Segment.of(transposed, !clockwise), scale, edgeReach);
    rows.forEach(edge -> BlueZone.snap(edge, zones, scale, zoneReach));
    EdgePlacer.place(columns, stemWidth);
    EdgePlacer.place(rows, stemHeight);
    BitSet corners = CornerFinder.of(glyph);
    int[] x = PointInterpolator.move(glyph, scale, columns, corners);
    int[] y = PointInterpolator.move(transposed, scale, rows, corners);
    List<List<OutlinePoint>> contours = new ArrayList<>();
    int index = 0;
    for (List<OutlinePoint> contour : glyph.contours()) {
      List<OutlinePoint> moved = new ArrayList<>();
      for (OutlinePoint point : contour) {
        moved.add(point.at(x[index], y[index]));
        index++;
      }
      contours.add(moved);
    }
    Outline fitted = new Outline(contours, scale.apply(glyph.advance()));
    return columns.isEmpty()
        ? fitted
        : withBearings(fitted, columns.get(0), columns.get(columns.size() - 1));
  }

  /** Rounds both side bearings, as measured from the outermost edges after they have moved. */
  private static Outline withBearings(Outline glyph, Edge first, Edge last) {
    int bearing = glyph.advance() - last.unfitted;
    int left = Scale.round(first.position - first.unfitted);
    int right = Scale.round(last.position + bearing);
    // A bearing that was rounded away comes back. Adding left here is a slip in AGS's font
    // library, but the advances in games depend on it.
    if (right + left == last.position && bearing > NO_BEARING) {
      right += Scale.PIXEL;
    }
    return glyph.shifted(-left, 0).withAdvance(right - left);
  }

  private static boolean canFit(Outline glyph) {
    return !glyph.contours().isEmpty() && glyph.points().size() <= MAX_POINTS;
  }

  /** Returns the least distance between two segments that chose each other, or 0. */
  private static int narrowestStem(List<Segment> segments) {
    int narrowest = 0;
    for (Segment segment : segments) {
      Segment partner = segment.partner;
      if (partner != null && partner.partner == segment) {
        int width = Math.abs(segment.x - partner.x);
        narrowest = narrowest == 0 ? width : Math.min(narrowest, width);
      }
    }
    return narrowest;
  }
}
