package org.questwright.media.font.outline;

import java.util.List;
import org.questwright.media.Mask;

/**
 * Rasterises an outline with anti-aliasing: each pixel gets the share of its area that is inside.
 * Each side of the outline adds the area to its right if it rises, and takes that area away if it
 * falls.
 */
public final class CoverageRasteriser {
  /** The length of a pixel, fine enough that halving curves loses nothing that shows. */
  private static final int UNIT = 1024;

  /** How far a piece of a curve may bend and still be taken for a line. */
  private static final int MAX_BEND = UNIT / 64;

  /** For each pixel of each row, how much more of it is covered than of the one to its left. */
  private final float[][] changes;

  private CoverageRasteriser(Mask mask) {
    changes = new float[mask.height()][mask.width() + 2];
  }

  /** Draws a scaled outline that lies within the mask, whose bottom left corner is the origin. */
  public static void fill(Outline outline, Mask mask) {
    CoverageRasteriser rasteriser = new CoverageRasteriser(mask);
    int finer = UNIT / Scale.PIXEL;
    for (List<OutlinePoint> contour :
        outline.map(p -> p.at(p.x() * finer, p.y() * finer)).contours()) {
      List<OutlinePoint> corners = CurveFlattener.of(contour, CoverageRasteriser::isStraight);
      for (int i = 1; i < corners.size(); i++) {
        rasteriser.addSide(corners.get(i - 1), corners.get(i));
      }
    }
    for (int row = 0; row < mask.height(); row++) {
      float covered = 0;
      for (int x = 0; x < mask.width(); x++) {
        covered += rasteriser.changes[row][x];
        mask.set(x, mask.height() - 1 - row, Math.min(255, Math.round(Math.abs(covered) * 255)));
      }
    }
  }

  private static boolean isStraight(OutlinePoint[] curve) {
    for (int i = 2; i < curve.length; i++) {
      if (Math.abs(curve[i - 2].x() - 2 * curve[i - 1].x() + curve[i].x()) > MAX_BEND
          || Math.abs(curve[i - 2].y() - 2 * curve[i - 1].y() + curve[i].y()) > MAX_BEND) {
        return false;
      }
    }
    return true;
  }

  private void addSide(OutlinePoint from, OutlinePoint to) {
    int dy = to.y() - from.y();
    long dx = to.x() - from.x();
    int top = Math.max(from.y(), to.y());
    for (int y = Math.min(from.y(), to.y()); y < top; ) {
      int row = y / UNIT;
      int end = Math.min(top, (row + 1) * UNIT);
      int x1 = from.x() + (int) (dx * (y - from.y()) / dy);
      int x2 = from.x() + (int) (dx * (end - from.y()) / dy);
      float height = Integer.signum(dy) * (end - y) / (float) UNIT;
      addPiece(changes[row], Math.min(x1, x2), Math.max(x1, x2), height);
      y = end;
    }
  }

  /** Adds the part of a side that lies in one row, pixel by pixel. */
  private static void addPiece(float[] row, int left, int right, float height) {
    int x = left;
    do {
      int column = x / UNIT;
      int end = Math.min(right, (column + 1) * UNIT);
      float rise = left == right ? height : height * (end - x) / (right - left);
      float middle = (x + end - 2 * column * UNIT) / (2f * UNIT);
      row[column] += rise * (1 - middle);
      row[column + 1] += rise * middle;
      x = end;
    } while (x < right);
  }
}
