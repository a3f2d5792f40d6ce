package org.questwright.engine.room;

import java.util.List;
import org.questwright.engine.actor.Facing;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;

/** Puts the player where it arrives in a room. */
public final class Entrances {
  private static final int NEAR_EDGE = 10;
  private static final int CORNER_MARGIN = 3;
  private static final int EDGE_CODE = 1000;
  private static final List<CurrentRoom.Edge> CODED_EDGES =
      List.of(
          CurrentRoom.Edge.LEFT,
          CurrentRoom.Edge.RIGHT,
          CurrentRoom.Edge.BOTTOM,
          CurrentRoom.Edge.TOP);

  private final World world;
  private final Screen screen;
  private final MaskQueries maskQueries;
  private final RoomGraphics graphics;

  public Entrances(World world, Screen screen, MaskQueries maskQueries, RoomGraphics graphics) {
    this.world = world;
    this.screen = screen;
    this.maskQueries = maskQueries;
    this.graphics = graphics;
  }

  /** Reads the position of ChangeRoomAutoPosition, in which 0 means opposite the nearby edge. */
  public Arrival byCode(int position) {
    if (position >= EDGE_CODE) {
      return new Arrival.ByEdge(
          CODED_EDGES.get(Math.min(position / EDGE_CODE, CODED_EDGES.size()) - 1),
          position % EDGE_CODE);
    }
    if (position != 0 || world.currentRoom == null) {
      return Arrival.IN_PLACE;
    }
    CharacterState player = world.player();
    if (maskQueries.isPast(CurrentRoom.Edge.LEFT, player, NEAR_EDGE)) {
      return new Arrival.ByEdge(CurrentRoom.Edge.RIGHT, player.y);
    }
    if (maskQueries.isPast(CurrentRoom.Edge.RIGHT, player, NEAR_EDGE)) {
      return new Arrival.ByEdge(CurrentRoom.Edge.LEFT, player.y);
    }
    if (maskQueries.isPast(CurrentRoom.Edge.TOP, player, NEAR_EDGE)) {
      return new Arrival.ByEdge(CurrentRoom.Edge.BOTTOM, player.x);
    }
    return maskQueries.isPast(CurrentRoom.Edge.BOTTOM, player, NEAR_EDGE)
        ? new Arrival.ByEdge(CurrentRoom.Edge.TOP, player.x)
        : Arrival.IN_PLACE;
  }

  void place(CharacterState player, Arrival arrival) {
    CurrentRoom currentRoom = world.currentRoom();
    if (arrival instanceof Arrival.At point) {
      player.x = point.x();
      player.y = point.y();
      player.pose.loop = point.loop() < 0 ? player.pose.loop : point.loop();
    } else if (arrival instanceof Arrival.ByEdge side) {
      placeByEdge(player, side.edge(), side.along());
      currentRoom.entryEdge = side.edge();
    }
    currentRoom.entryX = player.x;
    currentRoom.entryY = player.y;
    CODED_EDGES.stream()
        .filter(edge -> maskQueries.isPast(edge, player, 0))
        .findFirst()
        .ifPresent(edge -> currentRoom.entryEdge = edge);
  }

  private void placeByEdge(CharacterState player, CurrentRoom.Edge edge, int wanted) {
    boolean upright = edge == CurrentRoom.Edge.LEFT || edge == CurrentRoom.Edge.RIGHT;
    int inwards = edge == CurrentRoom.Edge.LEFT || edge == CurrentRoom.Edge.TOP ? 1 : -1;
    int line = maskQueries.edge(edge) + inwards * screen.scaled(1);
    int low = maskQueries.edge(upright ? CurrentRoom.Edge.TOP : CurrentRoom.Edge.LEFT);
    int high = maskQueries.edge(upright ? CurrentRoom.Edge.BOTTOM : CurrentRoom.Edge.RIGHT);
    int along = wanted != 0 ? wanted : (upright ? graphics.height() : graphics.width()) / 2;
    along = along <= low ? low + CORNER_MARGIN : along >= high ? high - CORNER_MARGIN : along;
    for (int attempt = 0; attempt <= 2 * (high - low); attempt++) {
      int tried = along + (attempt % 2 == 0 ? attempt / 2 : -attempt / 2 - 1);
      if (tried >= low
          && tried <= high
          && (upright ? maskQueries.areaAt(line, tried) : maskQueries.areaAt(tried, line)) != 0) {
        along = tried;
        break;
      }
    }
    player.x = upright ? line : along;
    player.y = upright ? along : line;
    player.pose.loop =
        switch (edge) {
          case LEFT -> Facing.RIGHT;
          case RIGHT -> Facing.LEFT;
          case TOP -> Facing.DOWN;
          case BOTTOM -> Facing.UP;
        };
  }
}
