package org.questwright.pathfinding;

/** A place in a room, or a cell of its mask. */
public record Point(int x, int y) {
  long squaredDistance(int otherX, int otherY) {
    long dx = (long) otherX - x;
    long dy = (long) otherY - y;
    return dx * dx + dy * dy;
  }

  long squaredDistance(Point other) {
    return squaredDistance(other.x, other.y);
  }
}
