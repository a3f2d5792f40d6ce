package org.questwright.aids;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.questwright.engine.session.PixelBox;
import org.questwright.pathfinding.Point;

/** Samples a part of the screen at regular steps, and finds a good pixel of each thing there. */
final class TargetGrid {
  /** A sample so many steps inside its thing is as safe to click as any deeper one. */
  private static final int DEEP_ENOUGH = 4;

  private final PixelBox area;
  private final int stepX;
  private final int stepY;
  private final int columns;
  private final int rows;

  /** For each sample, its thing's place in {@link #things} plus 1, or else 0. */
  private final int[] owners;

  private final Map<Object, Integer> things = new LinkedHashMap<>();

  TargetGrid(PixelBox area, int stepX, int stepY, Function<Point, Optional<Object>> thingAt) {
    this.area = area;
    this.stepX = stepX;
    this.stepY = stepY;
    columns = area.width() / stepX;
    rows = area.height() / stepY;
    owners = new int[columns * rows];
    for (int sample = 0; sample < owners.length; sample++) {
      Optional<Object> thing = thingAt.apply(pixelOf(sample));
      if (thing.isPresent()) {
        owners[sample] = things.computeIfAbsent(thing.get(), found -> things.size() + 1);
      }
    }
  }

  /** Returns the things from top to bottom, each with a pixel near its middle and off its edges. */
  List<Target> targets() {
    int[] depths = depths();
    List<Target> targets = new ArrayList<>();
    things.forEach((thing, owner) -> targets.add(targetOf(thing, owner, depths)));
    return targets;
  }

  private Target targetOf(Object thing, int owner, int[] depths) {
    int left = columns;
    int right = 0;
    int top = rows;
    int bottom = 0;
    for (int sample = 0; sample < owners.length; sample++) {
      if (owners[sample] == owner) {
        left = Math.min(left, sample % columns);
        right = Math.max(right, sample % columns);
        top = Math.min(top, sample / columns);
        bottom = sample / columns;
      }
    }
    int best = 0;
    long bestScore = Long.MIN_VALUE;
    for (int sample = top * columns; sample < (bottom + 1) * columns; sample++) {
      long dx = 2 * (sample % columns) - left - right;
      long dy = 2 * (sample / columns) - top - bottom;
      long score = ((long) depths[sample] << Integer.SIZE) - dx * dx - dy * dy;
      if (owners[sample] == owner && score > bestScore) {
        best = sample;
        bestScore = score;
      }
    }
    PixelBox bounds =
        new PixelBox(
            area.x() + left * stepX,
            area.y() + top * stepY,
            (right - left + 1) * stepX,
            (bottom - top + 1) * stepY);
    return new Target(thing, pixelOf(best), bounds);
  }

  /** Returns how many steps each sample is from the edge of its thing: a distance transform. */
  private int[] depths() {
    int[] depths = new int[owners.length];
    for (int sample = 0; sample < owners.length; sample++) {
      depths[sample] = Math.min(DEEP_ENOUGH, depthFrom(sample, -1, depths));
    }
    for (int sample = owners.length - 1; sample >= 0; sample--) {
      depths[sample] = Math.min(depths[sample], depthFrom(sample, 1, depths));
    }
    return depths;
  }

  /** Returns a sample's depth by its two neighbours before it, or by those after it. */
  private int depthFrom(int sample, int direction, int[] depths) {
    int column = sample % columns + direction;
    int row = sample / columns + direction;
    int beside = sample + direction;
    int stacked = sample + direction * columns;
    boolean inside =
        column >= 0
            && column < columns
            && row >= 0
            && row < rows
            && owners[beside] == owners[sample]
            && owners[stacked] == owners[sample];
    return inside ? Math.min(depths[beside], depths[stacked]) + 1 : 1;
  }

  private Point pixelOf(int sample) {
    return new Point(
        area.x() + sample % columns * stepX + stepX / 2,
        area.y() + sample / columns * stepY + stepY / 2);
  }
}
