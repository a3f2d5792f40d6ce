package org.questwright.media.font.opentype;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.MediaException;
import org.questwright.media.font.outline.Outline;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.Scale;

/** TrueType's outlines: the {@code glyf} table, and {@code loca}, which says where each starts. */
final class GlyfOutlines implements OutlineSource {
  /**
   * A glyph in the coordinates of the file.
   *
   * @param pen the x at which the pen stands
   */
  private record Stored(Outline outline, int pen) {}

  private static final int HEADER_BYTES = 10;

  /** The most glyphs that one may be made of, at any depth. It ends one that contains itself. */
  private static final int MAX_COMPONENTS = 256;

  private static final int WORD_ARGUMENTS = 1;
  private static final int OFFSET_ARGUMENTS = 2;
  private static final int ONE_SCALE = 8;
  private static final int MORE_COMPONENTS = 0x20;
  private static final int TWO_SCALES = 0x40;
  private static final int MATRIX = 0x80;
  private static final int USE_MY_METRICS = 0x200;
  private static final int SCALED_OFFSET = 0x800;

  /** A factor of 1 in a component's matrix. */
  private static final int ONE = 1 << 14;

  private final FontTable glyf;
  private final FontTable loca;
  private final boolean longOffsets;
  private final HorizontalMetrics metrics;

  GlyfOutlines(FontTable glyf, FontTable loca, boolean longOffsets, HorizontalMetrics metrics) {
    this.glyf = glyf;
    this.loca = loca;
    this.longOffsets = longOffsets;
    this.metrics = metrics;
  }

  @Override
  public Outline outline(int glyph) throws MediaException {
    Stored stored = new Reading().glyph(glyph);
    return stored.outline.shifted(-stored.pen, 0);
  }

  private int offset(int glyph) throws MediaException {
    return longOffsets ? loca.s32(4 * glyph) : 2 * loca.u16(2 * glyph);
  }

  /** The reading of one glyph and its components, which counts them and their points. */
  private final class Reading {
    private int components;
    private int points;

    Stored glyph(int glyph) throws MediaException {
      Outline empty = new Outline(List.of(), metrics.advance(glyph));
      int start = offset(glyph);
      if (start == offset(glyph + 1)) {
        return new Stored(empty, 0);
      }
      FontTable data = glyf.from(start);
      int contours = data.s16(0);
      int pen = data.s16(2) - metrics.leftBearing(glyph);
      data.skip(HEADER_BYTES);
      if (contours < 0) {
        return composite(data, new Stored(empty, pen));
      }
      Outline outline = new Outline(SimpleGlyph.contours(data, contours), empty.advance());
      points += outline.points().size();
      if (points > MAX_POINTS) {
        throw glyf.damaged("a glyph has more than " + MAX_POINTS + " points");
      }
      return new Stored(outline, pen);
    }

    private Stored composite(FontTable data, Stored ownMetrics) throws MediaException {
      Stored measured = ownMetrics;
      List<List<OutlinePoint>> contours = new ArrayList<>();
      int flags;
      do {
        if (++components > MAX_COMPONENTS) {
          throw glyf.damaged("a glyph contains itself, or too many others");
        }
        flags = data.next(2);
        Stored part = glyph(data.next(2));
        contours.addAll(place(part.outline, data, flags, new Outline(contours, 0)).contours());
        if ((flags & USE_MY_METRICS) != 0) {
          measured = part;
        }
      } while ((flags & MORE_COMPONENTS) != 0);
      return new Stored(new Outline(contours, measured.outline.advance()), measured.pen);
    }
  }

  /** Transforms a component, and moves it by an offset or so that two points meet. */
  private static Outline place(Outline part, FontTable data, int flags, Outline earlier)
      throws MediaException {
    boolean words = (flags & WORD_ARGUMENTS) != 0;
    int first = data.next(words ? 2 : 1);
    int second = data.next(words ? 2 : 1);
    Matrix matrix = Matrix.read(data, flags);
    Outline shaped = part.map(matrix::apply);
    if ((flags & OFFSET_ARGUMENTS) != 0) {
      OutlinePoint offset =
          new OutlinePoint(
              words ? (short) first : (byte) first,
              words ? (short) second : (byte) second,
              OutlinePoint.Kind.ON_CURVE);
      OutlinePoint shift = (flags & SCALED_OFFSET) != 0 ? matrix.apply(offset) : offset;
      return shaped.shifted(shift.x(), shift.y());
    }
    List<OutlinePoint> targets = earlier.points();
    List<OutlinePoint> own = shaped.points();
    if (first >= targets.size() || second >= own.size()) {
      throw data.damaged("a glyph joins its parts at a point that is not there");
    }
    return shaped.shifted(
        targets.get(first).x() - own.get(second).x(), targets.get(first).y() - own.get(second).y());
  }

  /** How a component is scaled, mirrored or turned. */
  private record Matrix(long xx, long xy, long yx, long yy) {
    static Matrix read(FontTable data, int flags) throws MediaException {
      if ((flags & ONE_SCALE) != 0) {
        int scale = (short) data.next(2);
        return new Matrix(scale, 0, 0, scale);
      }
      if ((flags & TWO_SCALES) != 0) {
        return new Matrix((short) data.next(2), 0, 0, (short) data.next(2));
      }
      if ((flags & MATRIX) != 0) {
        return new Matrix(
            (short) data.next(2), (short) data.next(2), (short) data.next(2), (short) data.next(2));
      }
      return new Matrix(ONE, 0, 0, ONE);
    }

    OutlinePoint apply(OutlinePoint point) {
      return point.at(
          Scale.divide(point.x() * xx, ONE) + Scale.divide(point.y() * yx, ONE),
          Scale.divide(point.x() * xy, ONE) + Scale.divide(point.y() * yy, ONE));
    }
  }
}
