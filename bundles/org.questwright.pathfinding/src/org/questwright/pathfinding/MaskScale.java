package org.questwright.pathfinding;

/**
 * Converts between a room's units and the cells of its walkable mask.
 *
 * @param cellSize pixels in a cell
 * @param unitSize pixels in a unit
 */
public record MaskScale(int cellSize, int unitSize) {
  public int toCells(int units) {
    return (int) ((long) units * unitSize / cellSize);
  }

  int toUnits(int cells) {
    return (int) ((long) cells * cellSize / unitSize);
  }

  public Point cellAt(Point place) {
    return new Point(toCells(place.x()), toCells(place.y()));
  }

  /** Returns the place of a cell's top left corner. */
  public Point placeOf(Point cell) {
    return new Point(toUnits(cell.x()), toUnits(cell.y()));
  }
}
