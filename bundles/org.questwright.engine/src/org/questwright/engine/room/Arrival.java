package org.questwright.engine.room;

import org.questwright.engine.world.CurrentRoom;

/** Where the player is put in a room that is being entered. */
public sealed interface Arrival {
  /** The player keeps its coordinates. */
  Arrival IN_PLACE = new InPlace();

  /** The coordinates stay as they are. */
  record InPlace() implements Arrival {}

  /**
   * At a point.
   *
   * @param loop the way to face, or -1 to keep it
   */
  record At(int x, int y, int loop) implements Arrival {}

  /**
   * Just inside an edge.
   *
   * @param along the other coordinate, or 0 for the middle
   */
  record ByEdge(CurrentRoom.Edge edge, int along) implements Arrival {}
}
