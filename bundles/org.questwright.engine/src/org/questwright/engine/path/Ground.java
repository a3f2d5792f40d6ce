package org.questwright.engine.path;

import java.util.Arrays;
import java.util.Optional;
import org.questwright.media.Mask;

/** Where a walker may stand. */
public final class Ground {
  final int width;
  final int height;
  final boolean[] open;

  public Ground(int width, int height) {
    this.width = width;
    this.height = height;
    open = new boolean[width * height];
  }

  /** Opens the areas of a mask of the same size, but for area 0 and the removed ones. */
  public void reset(Mask areas, boolean[] removed) {
    byte[] values = areas.values();
    for (int i = 0; i < open.length; i++) {
      open[i] = values[i] != 0 && !removed[values[i] & 0xFF];
    }
  }

  /** Closes a rectangle, whose right and bottom are exclusive. */
  public void block(int left, int top, int right, int bottom) {
    int from = Math.max(0, left);
    int to = Math.min(width, right);
    for (int y = Math.max(0, top); y < Math.min(height, bottom) && from < to; y++) {
      Arrays.fill(open, y * width + from, y * width + to, false);
    }
  }

  public boolean hasSize(int otherWidth, int otherHeight) {
    return width == otherWidth && height == otherHeight;
  }

  public boolean isOpen(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && open[y * width + x];
  }

  /** Returns the last point of a line that is reached without leaving open ground. */
  public Point lastOpen(Point from, Point to) {
    int across = to.x() - from.x();
    int down = to.y() - from.y();
    int steps = Line.steps(across, down);
    int step = openSteps(from.x(), from.y(), across, down);
    return new Point(
        from.x() + Line.offset(across, step, steps), from.y() + Line.offset(down, step, steps));
  }

  boolean isClear(int fromX, int fromY, int toX, int toY) {
    return openSteps(fromX, fromY, toX - fromX, toY - fromY)
        == Line.steps(toX - fromX, toY - fromY);
  }

  private int openSteps(int x, int y, int across, int down) {
    int steps = Line.steps(across, down);
    for (int step = 1; step <= steps; step++) {
      if (!isOpen(x + Line.offset(across, step, steps), y + Line.offset(down, step, steps))) {
        return step - 1;
      }
    }
    return steps;
  }

  /** Returns the open point that is nearest to another, within a distance across and down. */
  public Optional<Point> nearest(Point point, int reach) {
    if (isOpen(point.x(), point.y())) {
      return Optional.of(point);
    }
    long best = Long.MAX_VALUE;
    int found = -1;
    long bottom = Math.min(height - 1, (long) point.y() + reach);
    long right = Math.min(width - 1, (long) point.x() + reach);
    for (int y = (int) Math.max(0, (long) point.y() - reach); y <= bottom; y++) {
      for (int x = (int) Math.max(0, (long) point.x() - reach); x <= right; x++) {
        if (open[y * width + x] && point.squaredDistance(x, y) < best) {
          best = point.squaredDistance(x, y);
          found = y * width + x;
        }
      }
    }
    return found < 0 ? Optional.empty() : Optional.of(new Point(found % width, found / width));
  }
}
