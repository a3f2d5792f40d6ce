package org.questwright.pathfinding;

/** The cells of a straight line, as Bresenham's algorithm draws it. */
public record BresenhamLine(Point from, Point to) {
  /** Returns the number of the last cell. The first is 0. */
  public int steps() {
    return Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
  }

  public int x(int step) {
    return from.x() + offset(to.x() - from.x(), step);
  }

  public int y(int step) {
    return from.y() + offset(to.y() - from.y(), step);
  }

  /** Returns how many of its cells are open before the first that is closed. */
  int openCells(WalkableGrid walkableGrid) {
    int steps = steps();
    int dx = to.x() - from.x();
    int dy = to.y() - from.y();
    int x = from.x();
    int y = from.y();
    // Searches trace many lines, so this adds up the remainders that x() and y() divide.
    long restX = steps;
    long restY = steps;
    int step = 0;
    for (; step <= steps && walkableGrid.isOpen(x, y); step++) {
      restX += 2L * Math.abs(dx);
      restY += 2L * Math.abs(dy);
      if (restX >= 2L * steps) {
        restX -= 2L * steps;
        x += Integer.signum(dx);
      }
      if (restY >= 2L * steps) {
        restY -= 2L * steps;
        y += Integer.signum(dy);
      }
    }
    return step;
  }

  /** Tells whether all its cells are open. A line of no length always is. */
  boolean isClear(WalkableGrid walkableGrid) {
    return from.equals(to) || openCells(walkableGrid) > steps();
  }

  private int offset(int distance, int step) {
    long steps = Math.max(1, steps());
    return Integer.signum(distance)
        * (int) ((2L * Math.abs(distance) * step + steps) / (2 * steps));
  }
}
