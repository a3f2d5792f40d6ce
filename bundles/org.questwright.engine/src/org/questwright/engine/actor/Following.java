package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CurrentRoom;
import org.questwright.engine.world.World;
import org.questwright.pathfinding.Point;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Makes characters follow others, within a room and from room to room. */
public final class Following {
  /** The distance at which a follower is always exactly where its leader is. */
  public static final int EXACTLY = 32_766;

  private static final int SLACK = 30;
  private static final int SCATTER = 25;
  private static final int DOORSTEP = 8;
  private static final int NOWHERE = -1;

  private final World world;
  private final Walking walking;
  private final MaskQueries maskQueries;
  private final RoomGraphics art;
  private final Compatibility compatibility;

  public Following(
      World world,
      Walking walking,
      MaskQueries maskQueries,
      RoomGraphics art,
      Compatibility compatibility) {
    this.world = world;
    this.walking = walking;
    this.maskQueries = maskQueries;
    this.art = art;
    this.compatibility = compatibility;
  }

  public void follow(
      CharacterState follower, @Nullable CharacterState leader, int distance, int eagerness) {
    Require.range("the eagerness", eagerness, 0, 250);
    if (follower == world.player && leader != null && leader.room != follower.room) {
      throw new ScriptError("the player character cannot follow someone who is in another room");
    }
    if (follower.leader != null && follower.followDistance == EXACTLY) {
      follower.baseline = 0;
    }
    follower.leader = leader;
    // Before AGS 3.6.2 the distance is kept in a byte.
    follower.followDistance =
        compatibility.has(Quirk.FOLLOWS_FROM_AFAR) || distance == EXACTLY
            ? distance
            : distance & 0xFF;
    follower.followEagerness = eagerness;
  }

  /** Settles those who were on their way into the room that the player now leaves. */
  public void playerLeavesFor(int room) {
    CharacterState player = world.player();
    CharacterState guide = player.leader;
    if (guide != null && guide.room != room) {
      player.leader = null;
    }
    for (CharacterState follower : world.characters) {
      CharacterState leader = follower.leader;
      if (leader != null && follower.followDelay > 0) {
        follower.followDelay = 0;
        follower.room = leader == player && player.previousRoom == room ? room : leader.room;
      }
    }
  }

  /** Runs a tick for a character that has nothing else to do, and tells whether it set off. */
  boolean tick(CharacterState follower) {
    CharacterState leader = follower.leader;
    if (leader == null
        || !leader.visible
        || !follower.visible
        || follower.followDistance == EXACTLY) {
      return false;
    }
    if (follower.followDelay > 0) {
      if (--follower.followDelay == 0) {
        follower.room = leader.room;
        follower.x = world.currentRoom().entryX;
        follower.y = world.currentRoom().entryY;
      }
      return false;
    }
    if (world.random.roll(100) < follower.followEagerness) {
      return false;
    }
    return follower.room == leader.room
        ? world.isHere(follower) && catchUp(follower, leader)
        : changeRoom(follower, leader);
  }

  /** Keeps an exact follower on its leader: in front, or behind with an eagerness of 1. */
  static void stick(CharacterState follower) {
    CharacterState leader = follower.leader;
    if (leader != null && follower.followDistance == EXACTLY) {
      follower.x = leader.x;
      follower.y = leader.y;
      follower.z = leader.z;
      follower.room = leader.room;
      follower.previousRoom = leader.previousRoom;
      follower.baseline = leader.effectiveBaseline() + (follower.followEagerness == 1 ? -1 : 1);
    }
  }

  private boolean catchUp(CharacterState follower, CharacterState leader) {
    int apart = Math.max(Math.abs(leader.x - follower.x), Math.abs(leader.y - follower.y));
    if (apart > follower.followDistance + SLACK || follower.followEagerness == 0) {
      int across = world.random.roll(2 * SCATTER) - SCATTER;
      across += across < 0 ? -follower.followDistance : follower.followDistance;
      return walking.walk(
          follower,
          new Point(leader.x + across, leader.y + world.random.roll(2 * SCATTER) - SCATTER),
          false,
          false);
    }
    return false;
  }

  private boolean changeRoom(CharacterState follower, CharacterState leader) {
    follower.previousRoom = follower.room;
    follower.room = leader.room;
    if (!world.isHere(follower)) {
      return false;
    }
    Point entry = new Point(world.currentRoom().entryX, world.currentRoom().entryY);
    follower.x = entry.x();
    follower.y = entry.y();
    if (entry.x() > art.width() - DOORSTEP) {
      follower.x = art.width() + DOORSTEP;
    } else if (entry.x() < DOORSTEP) {
      follower.x = -DOORSTEP;
    } else if (entry.y() > art.height() - DOORSTEP) {
      follower.y = art.height() + DOORSTEP;
    } else if (entry.y() < maskQueries.edge(CurrentRoom.Edge.TOP) + DOORSTEP) {
      follower.y = maskQueries.edge(CurrentRoom.Edge.TOP) + 1;
    } else {
      // The way in was a door, through which the follower appears a while later.
      follower.room = NOWHERE;
      follower.followDelay = Math.max(1, world.variables.followingRoomTimer);
      return false;
    }
    return walking.walk(follower, entry, true, false);
  }
}
