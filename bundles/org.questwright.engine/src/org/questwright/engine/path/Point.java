package org.questwright.engine.path;

/** A place in a room. */
public record Point(int x, int y) {
  long squaredDistance(int otherX, int otherY) {
    long across = (long) otherX - x;
    long down = (long) otherY - y;
    return across * across + down * down;
  }
}
