package org.questwright.engine.actor;

import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom.Edge;
import org.questwright.engine.world.World;
import org.questwright.pathfinding.Point;

/**
 * Brings followers into their leaders' rooms. In the room that is shown they come the way that the
 * player came: at once over an edge, or after a delay through a door.
 */
final class FollowerArrivals {
  /** The room of a follower that is behind a door. */
  private static final int NO_ROOM = -1;

  /** How near to an edge the player must have entered, and how far outside a follower starts. */
  private static final int EDGE_MARGIN = 8;

  private final World world;
  private final Walking walking;
  private final MaskQueries maskQueries;
  private final RoomGraphics graphics;

  FollowerArrivals(World world, Walking walking, MaskQueries maskQueries, RoomGraphics graphics) {
    this.world = world;
    this.walking = walking;
    this.maskQueries = maskQueries;
    this.graphics = graphics;
  }

  /** Tells whether a follower has left one room, and has not yet appeared in the next. */
  static boolean isBehindDoor(CharacterState follower) {
    return follower.followDelay > 0;
  }

  /** Moves a follower to its leader's room, and tells whether it is now walking in. */
  boolean sendAfter(CharacterState follower, CharacterState leader) {
    follower.previousRoom = follower.room;
    follower.room = leader.room;
    if (!world.isHere(follower)) {
      return false;
    }
    Point entry = playersEntry();
    Optional<Point> start = startBeyondEdge(entry);
    place(follower, start.orElse(entry));
    if (start.isPresent()) {
      return walking.walk(follower, entry, true, false);
    }
    follower.room = NO_ROOM;
    follower.followDelay = Math.max(1, world.variables.followingRoomTimer);
    return false;
  }

  /** Counts a tick of a follower's delay, at whose end it appears where the player did. */
  void waitBehindDoor(CharacterState follower, CharacterState leader) {
    follower.followDelay--;
    if (!isBehindDoor(follower)) {
      follower.room = leader.room;
      place(follower, playersEntry());
    }
  }

  /**
   * Gives a room to each follower that is behind a door, as the player leaves. That is its
   * leader's, unless it follows the player, who goes back to where both came from.
   */
  void endDelays(int playersNextRoom) {
    CharacterState player = world.player();
    boolean goesBack = player.previousRoom == playersNextRoom;
    for (CharacterState follower : world.characters) {
      CharacterState leader = follower.leader;
      if (leader != null && isBehindDoor(follower)) {
        follower.followDelay = 0;
        follower.room = leader == player && goesBack ? playersNextRoom : leader.room;
      }
    }
  }

  /** Returns where a follower starts who walks in to a point, or nothing if no edge is near it. */
  private Optional<Point> startBeyondEdge(Point entry) {
    return Stream.of(Edge.RIGHT, Edge.LEFT, Edge.BOTTOM, Edge.TOP)
        .filter(edge -> isNear(edge, entry))
        .findFirst()
        .map(edge -> startAt(edge, entry));
  }

  /** Only at the top does the room's own edge count, and not that of its picture. */
  private boolean isNear(Edge edge, Point point) {
    return switch (edge) {
      case LEFT -> point.x() < EDGE_MARGIN;
      case RIGHT -> point.x() > graphics.width() - EDGE_MARGIN;
      case TOP -> point.y() < maskQueries.edge(edge) + EDGE_MARGIN;
      case BOTTOM -> point.y() > graphics.height() - EDGE_MARGIN;
    };
  }

  private Point startAt(Edge edge, Point entry) {
    return switch (edge) {
      case LEFT -> new Point(-EDGE_MARGIN, entry.y());
      case RIGHT -> new Point(graphics.width() + EDGE_MARGIN, entry.y());
      case TOP -> new Point(entry.x(), maskQueries.edge(edge) + 1);
      case BOTTOM -> new Point(entry.x(), graphics.height() + EDGE_MARGIN);
    };
  }

  private Point playersEntry() {
    return new Point(world.currentRoom().entryX, world.currentRoom().entryY);
  }

  private static void place(CharacterState follower, Point point) {
    follower.x = point.x();
    follower.y = point.y();
  }
}
