package org.questwright.edit.room;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.questwright.edit.Draft;
import org.questwright.edit.PixelRect;
import org.questwright.media.Mask;
import org.questwright.model.diagnostic.InputException;
import org.questwright.pathfinding.Point;

/**
 * What is painted on a mask between a press of the mouse and its release. It shows on the mask at
 * once, and becomes one edit when it is committed. Each method returns the box of pixels that it
 * changed.
 */
public final class Stroke {
  private final RoomMask target;
  private final Mask mask;
  private final Mask before;
  private final int area;
  private final BitSet locked;
  private PixelRect touched = PixelRect.EMPTY;

  /**
   * Starts a stroke.
   *
   * @param area the number to paint, or 0 to erase
   * @param locked the areas that are not painted over
   */
  public Stroke(RoomMask target, int area, BitSet locked) {
    this.target = target;
    this.area = area;
    this.locked = locked;
    mask = target.mask();
    before = mask.copy();
  }

  /** Draws a line with a round brush of a width. */
  public PixelRect line(Point from, Point to, int width) {
    int steps = Math.max(1, Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())));
    PixelRect changed = PixelRect.EMPTY;
    for (int step = 0; step <= steps; step++) {
      int left = from.x() + Math.round((float) (to.x() - from.x()) * step / steps) - width / 2;
      int top = from.y() + Math.round((float) (to.y() - from.y()) * step / steps) - width / 2;
      for (int row = 0; row < width; row++) {
        double down = row + 0.5 - width / 2.0;
        int inset = (int) Math.round(width / 2.0 - Math.sqrt(width * width / 4.0 - down * down));
        changed = changed.union(row(top + row, left + inset, left + width - 1 - inset));
      }
    }
    return changed;
  }

  public PixelRect rectangle(Point corner, Point opposite) {
    PixelRect box = PixelRect.spanning(corner.x(), corner.y(), opposite.x(), opposite.y());
    PixelRect changed = PixelRect.EMPTY;
    for (int y = box.y(); y < box.bottom(); y++) {
      changed = changed.union(row(y, box.x(), box.right() - 1));
    }
    return changed;
  }

  /** Fills a polygon, with its outline. */
  public PixelRect polygon(List<Point> corners) {
    PixelRect changed = PixelRect.EMPTY;
    Map<Integer, List<Integer>> crossings = new HashMap<>();
    for (int index = 0; index < corners.size(); index++) {
      Point from = corners.get(index);
      Point to = corners.get((index + 1) % corners.size());
      changed = changed.union(line(from, to, 1));
      for (int y = Math.min(from.y(), to.y()); y < Math.max(from.y(), to.y()); y++) {
        crossings
            .computeIfAbsent(y, row -> new ArrayList<>())
            .add(
                from.x()
                    + Math.round(
                        (float) (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y())));
      }
    }
    for (Map.Entry<Integer, List<Integer>> crossed : crossings.entrySet()) {
      List<Integer> columns = crossed.getValue().stream().sorted().toList();
      for (int index = 0; index + 1 < columns.size(); index += 2) {
        changed = changed.union(row(crossed.getKey(), columns.get(index), columns.get(index + 1)));
      }
    }
    return changed;
  }

  /** Fills the pixels that have a point's number and touch it side by side. */
  public PixelRect fill(Point start) {
    int old = mask.get(start.x(), start.y());
    PixelRect changed = PixelRect.EMPTY;
    Deque<Point> seeds =
        new ArrayDeque<>(old == area || locked.get(old) ? List.of() : List.of(start));
    while (!seeds.isEmpty()) {
      Point seed = seeds.pop();
      int left = seed.x();
      int right = seed.x();
      if (has(left, seed.y(), old)) {
        while (has(left - 1, seed.y(), old)) {
          left--;
        }
        while (has(right + 1, seed.y(), old)) {
          right++;
        }
        changed = changed.union(row(seed.y(), left, right));
        for (int x = left; x <= right; x++) {
          for (int y = seed.y() - 1; y <= seed.y() + 1; y += 2) {
            if (has(x, y, old) && (x == left || !has(x - 1, y, old))) {
              seeds.push(new Point(x, y));
            }
          }
        }
      }
    }
    return changed;
  }

  /** Returns the box around all that was painted so far. */
  public PixelRect touched() {
    return touched;
  }

  /** Takes back all that was painted so far, as when a shape is dragged to another size. */
  public PixelRect revert() {
    PixelRect reverted = touched;
    for (int y = reverted.y(); y < reverted.bottom(); y++) {
      int start = y * mask.width() + reverted.x();
      System.arraycopy(before.values(), start, mask.values(), start, reverted.width());
    }
    touched = PixelRect.EMPTY;
    return reverted;
  }

  /** Makes the stroke an edit, unless it changed nothing. */
  public void commit(Draft draft, String label) throws InputException {
    PixelRect box = touched;
    byte[] values = new byte[box.width() * box.height()];
    for (int row = 0; row < box.height(); row++) {
      System.arraycopy(
          mask.values(),
          (box.y() + row) * mask.width() + box.x(),
          values,
          row * box.width(),
          box.width());
    }
    if (!revert().isEmpty()) {
      draft.edit(label, () -> draft.paint(target.path(), mask, box, values));
    }
  }

  /** Paints over all pixels of another area. */
  void everywhere(int other) {
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < mask.width(); x++) {
        if (mask.get(x, y) == other) {
          row(y, x, x);
        }
      }
    }
  }

  private boolean has(int x, int y, int value) {
    return x >= 0 && y >= 0 && x < mask.width() && y < mask.height() && mask.get(x, y) == value;
  }

  private PixelRect row(int y, int left, int right) {
    PixelRect span =
        new PixelRect(left, y, right - left + 1, 1).within(mask.width(), mask.height());
    int first = Integer.MAX_VALUE;
    int last = -1;
    for (int x = span.x(); x < span.right(); x++) {
      if (mask.get(x, y) != area && !locked.get(mask.get(x, y))) {
        mask.set(x, y, area);
        first = Math.min(first, x);
        last = x;
      }
    }
    PixelRect changed = last < 0 ? PixelRect.EMPTY : PixelRect.spanning(first, y, last, y);
    touched = touched.union(changed);
    return changed;
  }
}
