package org.questwright.engine.path;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Mask;

/** Where a walker may stand. */
public final class Ground {
  final int width;
  final int height;
  final Lanes rows;
  final Lanes columns;

  // The ground before anything was blocked, and what that was made from.
  private final Lanes bareRows;
  private final Lanes bareColumns;
  private @Nullable Mask laidAreas;
  private boolean[] laidRemoved = {};
  private boolean bare;

  public Ground(int width, int height) {
    this.width = width;
    this.height = height;
    rows = new Lanes(height);
    columns = new Lanes(width);
    bareRows = new Lanes(height);
    bareColumns = new Lanes(width);
  }

  /**
   * Opens the areas of an unchanging mask of the same size, but for area 0 and the removed ones.
   */
  public void reset(Mask areas, boolean[] removed) {
    if (areas != laidAreas || !Arrays.equals(removed, laidRemoved)) {
      laidAreas = areas;
      laidRemoved = removed.clone();
      bare = false;
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          int area = areas.get(x, y);
          bareRows.get(y).set(x, area != 0 && !removed[area]);
          bareColumns.get(x).set(y, area != 0 && !removed[area]);
        }
      }
    }
    if (!bare) {
      rows.copyFrom(bareRows);
      columns.copyFrom(bareColumns);
      bare = true;
    }
  }

  /** Closes a rectangle, whose right and bottom are exclusive. */
  public void block(int left, int top, int right, int bottom) {
    rows.close(top, bottom, left, right);
    columns.close(left, right, top, bottom);
    bare = false;
  }

  public boolean hasSize(int otherWidth, int otherHeight) {
    return width == otherWidth && height == otherHeight;
  }

  public boolean isOpen(int x, int y) {
    return x >= 0 && rows.get(y).get(x);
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

  boolean isClear(Point from, Point to) {
    int across = to.x() - from.x();
    int down = to.y() - from.y();
    return openSteps(from.x(), from.y(), across, down) == Line.steps(across, down);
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
        if (isOpen(x, y) && point.squaredDistance(x, y) < best) {
          best = point.squaredDistance(x, y);
          found = y * width + x;
        }
      }
    }
    return found < 0 ? Optional.empty() : Optional.of(new Point(found % width, found / width));
  }
}
