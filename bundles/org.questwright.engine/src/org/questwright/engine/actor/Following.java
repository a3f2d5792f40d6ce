package org.questwright.engine.actor;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.World;
import org.questwright.pathfinding.Point;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Makes characters follow others. An exact follower is placed on its leader in every tick. Any
 * other checks on its leader now and then, and walks up to it or goes to its room.
 */
public final class Following {
  /** The distance at which a follower is always exactly where its leader is. */
  static final int EXACTLY = 32_766;

  private static final int MAX_EAGERNESS = 250;

  /** The eagerness of a follower that never rests, however near its leader is. */
  private static final int RESTLESS = 0;

  /** The eagerness of an exact follower that is drawn behind its leader. */
  private static final int BEHIND = 1;

  /** How much further than its distance a follower may fall behind before it sets off. */
  private static final int SLACK = 30;

  /** How far a follower's target varies at random, in each direction. */
  private static final int SCATTER = 25;

  private final World world;
  private final Walking walking;
  private final FollowerArrivals arrivals;
  private final Compatibility compatibility;

  public Following(
      World world,
      Walking walking,
      MaskQueries maskQueries,
      RoomGraphics graphics,
      Compatibility compatibility) {
    this.world = world;
    this.walking = walking;
    this.arrivals = new FollowerArrivals(world, walking, maskQueries, graphics);
    this.compatibility = compatibility;
  }

  /**
   * Gives a character a leader, or with null takes it away.
   *
   * @param eagerness the chance, in percent, that the follower does nothing in a tick
   */
  public void follow(
      CharacterState follower, @Nullable CharacterState leader, int distance, int eagerness) {
    Require.range("the eagerness", eagerness, 0, MAX_EAGERNESS);
    if (follower == world.player && leader != null && leader.room != follower.room) {
      throw new ScriptError("the player character cannot follow someone who is in another room");
    }
    if (follower.leader != null && isExact(follower)) {
      // Its baseline was its former leader's.
      follower.baseline = 0;
    }
    boolean fits = distance == EXACTLY || compatibility.has(Quirk.FOLLOWS_FROM_AFAR);
    follower.leader = leader;
    follower.followDistance = fits ? distance : distance & 0xFF;
    follower.followEagerness = eagerness;
  }

  /** Prepares all followers for the player's move to a room. */
  public void playerLeavesFor(int room) {
    CharacterState player = world.player();
    CharacterState leader = player.leader;
    if (leader != null && leader.room != room) {
      player.leader = null;
    }
    arrivals.endDelays(room);
  }

  /** Runs a tick for a character that has nothing else to do, and tells whether it set off. */
  boolean tick(CharacterState follower) {
    CharacterState leader = follower.leader;
    if (leader == null || isExact(follower) || !follower.visible || !leader.visible) {
      return false;
    }
    if (FollowerArrivals.isBehindDoor(follower)) {
      arrivals.waitBehindDoor(follower, leader);
      return false;
    }
    if (hesitates(follower)) {
      return false;
    }
    if (follower.room != leader.room) {
      return arrivals.sendAfter(follower, leader);
    }
    return world.isHere(follower)
        && wantsToCatchUp(follower, leader)
        && walking.walk(follower, spotBeside(leader, follower.followDistance), false, false);
  }

  /** Places a character on its leader if it follows exactly. It is called once all have moved. */
  static void placeIfExact(CharacterState follower) {
    CharacterState leader = follower.leader;
    if (leader == null || !isExact(follower)) {
      return;
    }
    follower.room = leader.room;
    follower.previousRoom = leader.previousRoom;
    follower.x = leader.x;
    follower.y = leader.y;
    follower.z = leader.z;
    follower.baseline = leader.effectiveBaseline() + (follower.followEagerness == BEHIND ? -1 : 1);
  }

  private static boolean isExact(CharacterState follower) {
    return follower.followDistance == EXACTLY;
  }

  private boolean hesitates(CharacterState follower) {
    return world.random.roll(100) < follower.followEagerness;
  }

  private static boolean wantsToCatchUp(CharacterState follower, CharacterState leader) {
    int gap = Math.max(Math.abs(leader.x - follower.x), Math.abs(leader.y - follower.y));
    return follower.followEagerness == RESTLESS || gap > follower.followDistance + SLACK;
  }

  /** Picks a place at random that is at least a distance to the left or right of a leader. */
  private Point spotBeside(CharacterState leader, int distance) {
    int dx = scatter();
    int dy = scatter();
    return new Point(leader.x + dx + (dx < 0 ? -distance : distance), leader.y + dy);
  }

  private int scatter() {
    return world.random.roll(2 * SCATTER) - SCATTER;
  }
}
