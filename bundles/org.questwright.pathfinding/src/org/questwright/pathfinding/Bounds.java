package org.questwright.pathfinding;

/** A rectangle, whose right and bottom are exclusive. */
public record Bounds(int left, int top, int right, int bottom) {
  public boolean contains(int x, int y) {
    return x >= left && x < right && y >= top && y < bottom;
  }

  /** Returns the part of it that is also in another. */
  Bounds within(Bounds other) {
    return new Bounds(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  static Bounds around(Point centre, int reach) {
    return new Bounds(
        centre.x() - reach, centre.y() - reach, centre.x() + reach, centre.y() + reach);
  }
}
