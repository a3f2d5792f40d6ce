package org.questwright.engine.room;

import java.util.List;
import org.questwright.engine.actor.Facing;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;

/** Puts the player where it arrives in a room. */
public final class Entrances {
  private static final int NEAR_EDGE = 10;
  private static final int CORNER_MARGIN = 3;
  private static final int EDGE_CODE = 1000;
  private static final List<Visit.Edge> CODED_EDGES =
      List.of(Visit.Edge.LEFT, Visit.Edge.RIGHT, Visit.Edge.BOTTOM, Visit.Edge.TOP);

  private final World world;
  private final Screen screen;
  private final Floor floor;
  private final RoomArt art;

  public Entrances(World world, Screen screen, Floor floor, RoomArt art) {
    this.world = world;
    this.screen = screen;
    this.floor = floor;
    this.art = art;
  }

  /** Reads the position of ChangeRoomAutoPosition, in which 0 means opposite the nearby edge. */
  public Arrival byCode(int position) {
    if (position >= EDGE_CODE) {
      return new Arrival.ByEdge(
          CODED_EDGES.get(Math.min(position / EDGE_CODE, CODED_EDGES.size()) - 1),
          position % EDGE_CODE);
    }
    if (position != 0 || world.visit == null) {
      return Arrival.IN_PLACE;
    }
    CharacterState player = world.player();
    if (floor.isPast(Visit.Edge.LEFT, player, NEAR_EDGE)) {
      return new Arrival.ByEdge(Visit.Edge.RIGHT, player.y);
    }
    if (floor.isPast(Visit.Edge.RIGHT, player, NEAR_EDGE)) {
      return new Arrival.ByEdge(Visit.Edge.LEFT, player.y);
    }
    if (floor.isPast(Visit.Edge.TOP, player, NEAR_EDGE)) {
      return new Arrival.ByEdge(Visit.Edge.BOTTOM, player.x);
    }
    return floor.isPast(Visit.Edge.BOTTOM, player, NEAR_EDGE)
        ? new Arrival.ByEdge(Visit.Edge.TOP, player.x)
        : Arrival.IN_PLACE;
  }

  void place(CharacterState player, Arrival arrival) {
    Visit visit = world.visit();
    if (arrival instanceof Arrival.At point) {
      player.x = point.x();
      player.y = point.y();
      player.pose.loop = point.loop() < 0 ? player.pose.loop : point.loop();
    } else if (arrival instanceof Arrival.ByEdge side) {
      placeByEdge(player, side.edge(), side.along());
      visit.entryEdge = side.edge();
    }
    visit.entryX = player.x;
    visit.entryY = player.y;
    CODED_EDGES.stream()
        .filter(edge -> floor.isPast(edge, player, 0))
        .findFirst()
        .ifPresent(edge -> visit.entryEdge = edge);
  }

  private void placeByEdge(CharacterState player, Visit.Edge edge, int wanted) {
    boolean upright = edge == Visit.Edge.LEFT || edge == Visit.Edge.RIGHT;
    int inwards = edge == Visit.Edge.LEFT || edge == Visit.Edge.TOP ? 1 : -1;
    int line = floor.edge(edge) + inwards * screen.scaled(1);
    int low = floor.edge(upright ? Visit.Edge.TOP : Visit.Edge.LEFT);
    int high = floor.edge(upright ? Visit.Edge.BOTTOM : Visit.Edge.RIGHT);
    int along = wanted != 0 ? wanted : (upright ? art.height() : art.width()) / 2;
    along = along <= low ? low + CORNER_MARGIN : along >= high ? high - CORNER_MARGIN : along;
    for (int attempt = 0; attempt <= 2 * (high - low); attempt++) {
      int tried = along + (attempt % 2 == 0 ? attempt / 2 : -attempt / 2 - 1);
      if (tried >= low
          && tried <= high
          && (upright ? floor.areaAt(line, tried) : floor.areaAt(tried, line)) != 0) {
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
