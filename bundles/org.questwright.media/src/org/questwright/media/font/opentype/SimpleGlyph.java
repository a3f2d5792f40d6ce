package org.questwright.media.font.opentype;

import java.util.ArrayList;
import java.util.List;
import org.questwright.media.MediaException;
import org.questwright.media.font.outline.OutlinePoint;
import org.questwright.media.font.outline.OutlinePoint.Kind;

/** Reads the points of a TrueType glyph that is not made of other glyphs. */
final class SimpleGlyph {
  private static final int ON_CURVE = 1;
  private static final int SHORT_X = 2;
  private static final int SHORT_Y = 4;
  private static final int REPEATED = 8;

  /** With a short step these say that it is positive, and otherwise that there is no step. */
  private static final int SAME_X = 16;

  private static final int SAME_Y = 32;

  private SimpleGlyph() {}

  /** Reads what follows a glyph's header. */
  static List<List<OutlinePoint>> contours(FontTable data, int count) throws MediaException {
    int[] ends = new int[count];
    int points = 0;
    for (int i = 0; i < count; i++) {
      ends[i] = data.next(2) + 1;
      if (ends[i] < points || ends[i] > OutlineSource.MAX_POINTS) {
        throw data.damaged("a glyph's contours are out of order or too long");
      }
      points = ends[i];
    }
    if (points == 0) {
      return List.of();
    }
    int instructionBytes = data.next(2);
    data.skip(instructionBytes);
    int[] flags = flags(data, points);
    int[] x = coordinates(data, flags, SHORT_X, SAME_X);
    int[] y = coordinates(data, flags, SHORT_Y, SAME_Y);
    List<List<OutlinePoint>> contours = new ArrayList<>();
    int i = 0;
    for (int end : ends) {
      List<OutlinePoint> contour = new ArrayList<>();
      for (; i < end; i++) {
        contour.add(
            new OutlinePoint(
                x[i], y[i], (flags[i] & ON_CURVE) != 0 ? Kind.ON_CURVE : Kind.QUADRATIC));
      }
      if (!contour.isEmpty()) {
        contours.add(contour);
      }
    }
    return contours;
  }

  private static int[] flags(FontTable data, int points) throws MediaException {
    int[] flags = new int[points];
    for (int i = 0; i < points; ) {
      int flag = data.next(1);
      int times = (flag & REPEATED) != 0 ? 1 + data.next(1) : 1;
      for (; times > 0 && i < points; times--) {
        flags[i++] = flag;
      }
    }
    return flags;
  }

  private static int[] coordinates(FontTable data, int[] flags, int isShort, int isSame)
      throws MediaException {
    int[] values = new int[flags.length];
    int value = 0;
    for (int i = 0; i < flags.length; i++) {
      boolean same = (flags[i] & isSame) != 0;
      if ((flags[i] & isShort) != 0) {
        value += same ? data.next(1) : -data.next(1);
      } else if (!same) {
        value += (short) data.next(2);
      }
      values[i] = value;
    }
    return values;
  }
}
