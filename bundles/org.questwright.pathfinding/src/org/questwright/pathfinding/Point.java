package org.questwright.pathfinding;

/** A place in a room, or a cell of its mask. */
public record Point(int x, int y) {
  long squaredDistance(int otherX, int otherY) {
    long across = (long) otherX - x;
    long down = (long) otherY - y;
    return across * across + down * down;
  }

  long squaredDistance(Point other) {
    return squaredDistance(other.x, other.y);
  }
}
