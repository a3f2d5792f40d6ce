package org.questwright.engine.room;

import org.questwright.engine.world.CurrentRoom;

/** Where the player is put in a room that is being entered. */
public sealed interface Arrival {
  /** The player keeps its coordinates. */
  Arrival IN_PLACE = new InPlace();

  /** An arrival at which the player keeps its coordinates. */
  record InPlace() implements Arrival {}

  /**
   * An arrival at a given point of the room.
   *
   * @param loop the way to face, or -1 to keep it
   */
  record At(int x, int y, int loop) implements Arrival {}

  /**
   * An arrival just inside one of the room's edges.
   *
   * @param along the other coordinate, or 0 for the middle
   */
  record ByEdge(CurrentRoom.Edge edge, int along) implements Arrival {}
}
