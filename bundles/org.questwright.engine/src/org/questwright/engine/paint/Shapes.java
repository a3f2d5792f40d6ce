package org.questwright.engine.paint;

/** Draws filled shapes. The work is bounded by the raster, however far outside the points lie. */
public final class Shapes {
  private Shapes() {}

  public static void rectangle(Raster raster, int value, int x1, int y1, int x2, int y2) {
    raster.fill(value, Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  public static void circle(Raster raster, int value, int x, int y, int radius) {
    for (long row = Math.max(0, (long) y - radius);
        row <= Math.min(raster.height() - 1, (long) y + radius);
        row++) {
      long down = Math.abs(row - y);
      long square = (long) radius * radius;
      long reach = (long) Math.sqrt((double) square + radius - down * down) + 1;
      // A pixel is in if its inner edge is, which keeps single pixels from sticking out at the
      // ends.
      while (reach > 0 && reach * reach + down * down - Math.max(reach, down) >= square) {
        reach--;
      }
      raster.fill(value, x - reach, row, x + reach, row);
    }
  }

  /** Draws a line with a square pen, whose top left corner is given for both ends. */
  public static void line(Raster raster, int value, int x1, int y1, int x2, int y2, int pen) {
    boolean flat = Math.abs((long) x2 - x1) >= Math.abs((long) y2 - y1);
    long first = Math.max(1L - pen, flat ? Math.min(x1, x2) : Math.min(y1, y2));
    long last =
        Math.min(
            flat ? raster.width() : raster.height(), flat ? Math.max(x1, x2) : Math.max(y1, y2));
    for (long step = first; step <= last; step++) {
      long x = flat ? step : between(step, y1, y2, x1, x2);
      long y = flat ? between(step, x1, x2, y1, y2) : step;
      raster.fill(value, x, y, x + pen - 1, y + pen - 1);
    }
  }

  public static void triangle(Raster raster, int value, int[] xs, int[] ys) {
    for (int row = 0; row < raster.height(); row++) {
      long left = Long.MAX_VALUE;
      long right = Long.MIN_VALUE;
      for (int i = 0; i < 3; i++) {
        int next = (i + 1) % 3;
        if (row >= Math.min(ys[i], ys[next]) && row <= Math.max(ys[i], ys[next])) {
          // An edge covers the pixels that it crosses between the row's top and bottom.
          double above = crossing(row - 0.5, xs[i], ys[i], xs[next], ys[next]);
          double below = crossing(row + 0.5, xs[i], ys[i], xs[next], ys[next]);
          long first = (long) Math.floor(Math.min(above, below) + 0.5);
          left = Math.min(left, first);
          right = Math.max(right, Math.max(first, (long) Math.ceil(Math.max(above, below) - 0.5)));
        }
      }
      if (left <= right) {
        raster.fill(value, left, row, right, row);
      }
    }
  }

  /** Returns the point that is as far from one end to the other as a step is from first to last. */
  private static long between(long step, long first, long last, long from, long to) {
    double distance = first == last ? 0 : (double) (step - first) * (to - from) / (last - first);
    // A tie goes to the far end, whichever way the line runs.
    return from + (distance < 0 ? -Math.round(-distance) : Math.round(distance));
  }

  /** Returns where an edge is at a height, or its nearer end. A level edge gives its first end. */
  private static double crossing(double y, int x1, int y1, int x2, int y2) {
    double within = Math.max(Math.min(y1, y2), Math.min(Math.max(y1, y2), y));
    return y1 == y2 ? x1 : x1 + (within - y1) * ((double) x2 - x1) / ((double) y2 - y1);
  }
}
