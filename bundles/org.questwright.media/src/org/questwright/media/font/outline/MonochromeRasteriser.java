package org.questwright.media.font.outline;

import static org.questwright.media.font.outline.Scale.PIXEL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.questwright.media.Mask;

/**
 * Rasterises an outline without anti-aliasing: it lights the pixels whose centres are inside or on
 * it, by the non-zero rule. A stroke so thin that it misses all centres still gets a pixel, which
 * TrueType calls dropout control.
 */
public final class MonochromeRasteriser {
  /** Where a contour crosses the row that is being filled. */
  private record Crossing(MonotonicRun slope, int x) {}

  private static final int INK = 255;

  private final Mask mask;

  /** Whether the outline is transposed, so that its rows are the columns of the mask. */
  private final boolean columns;

  private MonochromeRasteriser(Mask mask, boolean columns) {
    this.mask = mask;
    this.columns = columns;
  }

  /** Draws a scaled outline, whose origin is the bottom left corner of the mask. */
  public static void fill(Outline outline, Mask mask) {
    Outline centred = outline.shifted(-PIXEL / 2, -PIXEL / 2);
    new MonochromeRasteriser(mask, false).sweep(centred, mask.height());
    new MonochromeRasteriser(mask, true).sweep(centred.transposed(), mask.width());
  }

  private void sweep(Outline outline, int rows) {
    List<MonotonicRun> slopes = new ArrayList<>();
    for (List<OutlinePoint> contour : outline.contours()) {
      slopes.addAll(MonotonicRun.of(CurveFlattener.of(contour, MonochromeRasteriser::isStraight)));
    }
    for (int row = 0; row < rows; row++) {
      // Pairing the nth rising slope with the nth falling one covers what the non-zero rule does.
      List<Crossing> rising = crossings(slopes, row, true);
      List<Crossing> falling = crossings(slopes, row, false);
      List<Integer> dropouts = new ArrayList<>();
      for (int i = 0; i < Math.min(rising.size(), falling.size()); i++) {
        int left = Math.min(rising.get(i).x, falling.get(i).x);
        int right = Math.max(rising.get(i).x, falling.get(i).x);
        int first = Scale.ceilPixels(left);
        int last = Scale.floorPixels(right);
        if (first > last) {
          if (!isTip(rising.get(i).slope, falling.get(i).slope, row)) {
            dropouts.add(last);
          }
        } else if (!columns || right - left < PIXEL) {
          // The rows have filled all that is wider, so the columns add only thin strokes.
          for (int x = first; x <= last; x++) {
            light(x, row);
          }
        }
      }
      for (int x : dropouts) {
        if (!isLit(x + 1, row)) {
          light(x, row);
        }
      }
    }
  }

  /** A piece is straight enough if it rises or falls by less than half a pixel, without turning. */
  private static boolean isStraight(OutlinePoint[] curve) {
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (OutlinePoint point : curve) {
      low = Math.min(low, point.y());
      high = Math.max(high, point.y());
    }
    int rise = Math.abs(curve[curve.length - 1].y() - curve[0].y());
    return high - low == rise && rise < PIXEL / 2;
  }

  private static List<Crossing> crossings(List<MonotonicRun> slopes, int row, boolean rising) {
    List<Crossing> found = new ArrayList<>();
    for (MonotonicRun slope : slopes) {
      if (slope.rises == rising && slope.firstRow <= row && row <= slope.lastRow) {
        found.add(new Crossing(slope, slope.crossing(row)));
      }
    }
    found.sort(Comparator.comparingInt(Crossing::x));
    return found;
  }

  /** Tells whether the two sides of a stroke meet before the next row above or below. */
  private static boolean isTip(MonotonicRun rising, MonotonicRun falling, int row) {
    return rising.next == falling && row == rising.lastRow
        || falling.next == rising && row == rising.firstRow;
  }

  private boolean isLit(int x, int row) {
    int bottom = mask.height() - 1;
    return (columns ? mask.get(row, bottom - x) : mask.get(x, bottom - row)) != 0;
  }

  private void light(int x, int row) {
    int bottom = mask.height() - 1;
    mask.set(columns ? row : x, bottom - (columns ? x : row), INK);
  }
}
