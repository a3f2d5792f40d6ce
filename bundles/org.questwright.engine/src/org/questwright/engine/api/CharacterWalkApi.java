package org.questwright.engine.api;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.AcceptsNull;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.actor.Collisions;
import org.questwright.engine.actor.Following;
import org.questwright.engine.actor.Obstacles;
import org.questwright.engine.actor.Walking;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.path.Point;
import org.questwright.engine.room.Arrival;
import org.questwright.engine.room.Entrances;
import org.questwright.engine.room.Floor;
import org.questwright.engine.room.RoomChanges;
import org.questwright.engine.script.ScriptError;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.Manners;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.Require;
import org.questwright.engine.world.Things;
import org.questwright.engine.world.Visit;
import org.questwright.engine.world.World;

/** The members of {@code Character} that are about where it is and how it gets about. */
@ScriptApi("Character")
public final class CharacterWalkApi {
  private static final int FASTEST = 50;

  private final World world;
  private final Things things;
  private final Walking walking;
  private final Following following;
  private final Obstacles obstacles;
  private final Collisions collisions;
  private final Blocking blocking;
  private final RoomChanges rooms;
  private final Entrances entrances;
  private final Floor floor;
  private final Guis guis;
  private final Manners manners;

  public CharacterWalkApi(
      World world,
      Things things,
      Walking walking,
      Following following,
      Obstacles obstacles,
      Collisions collisions,
      Blocking blocking,
      RoomChanges rooms,
      Entrances entrances,
      Floor floor,
      Guis guis,
      Manners manners) {
    this.manners = manners;
    this.world = world;
    this.things = things;
    this.walking = walking;
    this.following = following;
    this.obstacles = obstacles;
    this.collisions = collisions;
    this.blocking = blocking;
    this.rooms = rooms;
    this.entrances = entrances;
    this.floor = floor;
    this.guis = guis;
  }

  @ScriptFunction(
      help = "Walks to a point of the room, or as near to it as the walkable areas allow.")
  public void walk(
      @This CharacterState character,
      int x,
      int y,
      @As("BlockingStyle") @Default("eNoBlock") int blockingStyle,
      @As("WalkWhere") @Default("eWalkableAreas") int where) {
    walking.walk(character, new Point(x, y), Styles.anywhere(where), false);
    await(character, blockingStyle);
  }

  @ScriptFunction(
      help = "Moves to a point as Walk does, but without turning or the walking animation.")
  public void move(
      @This CharacterState character,
      int x,
      int y,
      @As("BlockingStyle") @Default("eNoBlock") int blockingStyle,
      @As("WalkWhere") @Default("eWalkableAreas") int where) {
    walking.walk(character, new Point(x, y), Styles.anywhere(where), true);
    await(character, blockingStyle);
  }

  @ScriptFunction(help = "Walks straight towards a point, and stops where the walkable area ends.")
  public void walkStraight(
      @This CharacterState character,
      int x,
      int y,
      @As("BlockingStyle") @Default("eNoBlock") int blockingStyle) {
    walking.walkStraight(character, new Point(x, y), false);
    await(character, blockingStyle);
  }

  @ScriptFunction(
      help = "Moves as WalkStraight does, but without turning or the walking animation.",
      available = @Available(since = "3.6.2"))
  public void moveStraight(
      @This CharacterState character,
      int x,
      int y,
      @As("BlockingStyle") @Default("eNoBlock") int blockingStyle) {
    walking.walkStraight(character, new Point(x, y), true);
    await(character, blockingStyle);
  }

  @ScriptFunction(
      help = "Turns it to one of the eight directions.",
      available = @Available(since = "3.4.0"))
  public void faceDirection(
      @This CharacterState character,
      @As("CharacterDirection") int direction,
      @As("BlockingStyle") @Default("eBlock") int blockingStyle) {
    if (direction != CastEnums.Heading.NONE
        && walking.face(
            character, Require.range("the direction", direction, 0, CastEnums.Heading.UP_LEFT))) {
      await(character, blockingStyle);
    }
  }

  @ScriptFunction(help = "Adds a straight leg, over any ground, to the end of the present walk.")
  public void addWaypoint(@This CharacterState character, int x, int y) {
    walking.addWaypoint(character, new Point(x, y));
  }

  @ScriptFunction(help = "Ends the present walk at once.")
  public void stopMoving(@This CharacterState character) {
    walking.stop(character);
  }

  @ScriptFunction(help = "Moves it to the nearest walkable point, if it is not on one.")
  public void placeOnWalkableArea(@This CharacterState character) {
    obstacles.placeOnGround(character);
  }

  @ScriptFunction(help = "Turns it towards a point of the room.")
  public void faceLocation(
      @This CharacterState character,
      int x,
      int y,
      @As("BlockingStyle") @Default("eBlock") int blockingStyle) {
    if (walking.face(character, x, y)) {
      await(character, blockingStyle);
    }
  }

  @ScriptFunction(help = "Turns it towards another character in the same room.")
  public void faceCharacter(
      @This CharacterState character,
      CharacterState other,
      @As("BlockingStyle") @Default("eBlock") int blockingStyle) {
    if (other.room != character.room) {
      throw new ScriptError(
          character.label() + " cannot face " + other.label() + ", who is in another room");
    }
    faceLocation(character, other.x, other.y, blockingStyle);
  }

  @ScriptFunction(help = "Turns it towards an object.")
  public void faceObject(
      @This CharacterState character,
      ObjectHandle object,
      @As("BlockingStyle") @Default("eBlock") int blockingStyle) {
    faceLocation(character, things.resolve(object).x, things.resolve(object).y, blockingStyle);
  }

  @ScriptFunction(
      help =
          "Makes it follow another character, or with null stop following. Lower eagerness is"
              + " keener.")
  public void followCharacter(
      @This CharacterState character,
      @AcceptsNull @Nullable CharacterState leader,
      @Default("10") int distance,
      @Default("97") int eagerness) {
    following.follow(character, leader, distance, eagerness);
  }

  @ScriptFunction(
      help = "Puts it in another room. For the player, that happens when the script has finished.")
  public void changeRoom(
      @This CharacterState character,
      int room,
      @Default("SCR_NO_VALUE") int x,
      @Default("SCR_NO_VALUE") int y,
      @As("CharacterDirection") @Default("eDirectionNone") int direction) {
    int loop = direction == CastEnums.Heading.NONE ? -1 : direction;
    boolean placed = x != Constants.Macros.SCR_NO_VALUE && y != Constants.Macros.SCR_NO_VALUE;
    if (character == world.player) {
      rooms.request(room, placed ? new Arrival.At(x, y, loop) : Arrival.IN_PLACE);
      return;
    }
    walking.stop(character);
    character.previousRoom = character.room;
    character.room = room;
    character.followDelay = 0;
    if (placed) {
      character.x = x;
      character.y = y;
      character.pose.loop = loop < 0 ? character.pose.loop : loop;
    }
  }

  @ScriptFunction(
      help =
          "Takes the player to an edge of another room: 1000 left, 2000 right, 3000 bottom or 4000"
              + " top, plus the other coordinate; 0 is opposite the nearby edge.")
  public void changeRoomAutoPosition(
      @This CharacterState character, int room, @Default("0") int position) {
    if (character != world.player) {
      throw new ScriptError("ChangeRoomAutoPosition is only for the player character");
    }
    rooms.request(room, entrances.byCode(position));
  }

  @ScriptFunction(help = "Gives the player control of it, and goes to its room.")
  public void setAsPlayer(@This CharacterState character) {
    if (character == world.player) {
      return;
    }
    world.player = character;
    Visit visit = world.visit;
    if (visit == null) {
      return;
    }
    if (world.isHere(character)) {
      visit.playerRegion = floor.regionAt(character.x, character.y);
    } else {
      rooms.request(character.room, Arrival.IN_PLACE);
    }
    ItemState item = character.activeItem;
    if (item != null && !character.inventory.contains(item)) {
      character.activeItem = null;
    }
    if (world.mouse.mode == CursorState.USE_INVENTORY) {
      guis.cursors.setActiveItem(character, character.activeItem);
    }
  }

  @ScriptFunction(
      help =
          "Sets how far it moves in a step; before AGS 3.6.1, from the next walk on. A negative"
              + " speed divides.")
  public void setWalkSpeed(@This CharacterState character, int x, int y) {
    int fastest = manners.forgiving ? Short.MAX_VALUE : FASTEST;
    if (x == 0 || y == 0 || x > fastest || y > fastest) {
      throw new ScriptError("a walking speed must not be 0 or above " + fastest);
    }
    walking.setSpeed(character, x, y);
  }

  @ScriptFunction(
      help = "Returns 1 if it touches another character who stands at about the same depth.")
  public int isCollidingWithChar(@This CharacterState character, CharacterState other) {
    return collisions.touch(character, other) ? 1 : 0;
  }

  @ScriptFunction(help = "Returns 1 if its feet are on an object.")
  public int isCollidingWithObject(@This CharacterState character, ObjectHandle object) {
    return collisions.standsOn(character, things.resolve(object)) ? 1 : 0;
  }

  @ScriptAttribute(name = "x", help = "The middle of its feet, across the room.")
  public int getX(@This CharacterState character) {
    return character.x;
  }

  public void setX(@This CharacterState character, int value) {
    character.x = value;
  }

  @ScriptAttribute(name = "y", help = "Its feet, down the room.")
  public int getY(@This CharacterState character) {
    return character.y;
  }

  public void setY(@This CharacterState character, int value) {
    character.y = value;
  }

  @ScriptAttribute(name = "z", help = "How far above the floor it is drawn.")
  public int getZ(@This CharacterState character) {
    return character.z;
  }

  public void setZ(@This CharacterState character, int value) {
    character.z = value;
  }

  @ScriptAttribute(help = "The number of the room that it is in.")
  public int getRoom(@This CharacterState character) {
    return character.room;
  }

  @ScriptAttribute(help = "The room that it was in before, or -1.")
  public int getPreviousRoom(@This CharacterState character) {
    return character.previousRoom;
  }

  @ScriptAttribute(help = "Whether it is walking or turning.")
  public boolean isMoving(@This CharacterState character) {
    return character.isMoving();
  }

  @ScriptAttribute(help = "How far it moves across in a step.")
  public int getWalkSpeedX(@This CharacterState character) {
    return character.speedX;
  }

  @ScriptAttribute(help = "How far it moves up or down in a step.")
  public int getWalkSpeedY(@This CharacterState character) {
    return character.speedY;
  }

  @ScriptAttribute(
      help = "Whether it moves only when its frame changes, so that its feet do not glide.")
  public boolean isMovementLinkedToAnimation(@This CharacterState character) {
    return character.movesWithAnimation;
  }

  public void setMovementLinkedToAnimation(@This CharacterState character, boolean value) {
    character.movesWithAnimation = value;
  }

  @ScriptAttribute(help = "Whether it turns through the directions in between before it walks.")
  public boolean isTurnBeforeWalking(@This CharacterState character) {
    return character.turnsBeforeWalking;
  }

  public void setTurnBeforeWalking(@This CharacterState character, boolean value) {
    character.turnsBeforeWalking = value;
  }

  @ScriptAttribute(help = "Whether it walks slower when it is smaller.")
  public boolean isScaleMoveSpeed(@This CharacterState character) {
    return character.speedFollowsScale;
  }

  public void setScaleMoveSpeed(@This CharacterState character, boolean value) {
    character.speedFollowsScale = value;
  }

  @ScriptAttribute(help = "Whether other solid characters walk around it.")
  public boolean isSolid(@This CharacterState character) {
    return character.solid;
  }

  public void setSolid(@This CharacterState character, boolean value) {
    character.solid = value;
  }

  @ScriptAttribute(help = "The width that others walk around, or 0 for that of its picture.")
  public int getBlockingWidth(@This CharacterState character) {
    return character.blockingWidth;
  }

  public void setBlockingWidth(@This CharacterState character, int value) {
    character.blockingWidth = value;
  }

  @ScriptAttribute(help = "The depth that others walk around, or 0 for the usual.")
  public int getBlockingHeight(@This CharacterState character) {
    return character.blockingHeight;
  }

  public void setBlockingHeight(@This CharacterState character, int value) {
    character.blockingHeight = value;
  }

  @ScriptAttribute(
      help = "The x at which its move ends, or its own while it stands.",
      available = @Available(since = "3.4.0"))
  public int getDestinationX(@This CharacterState character) {
    return character.destination().x();
  }

  @ScriptAttribute(
      help = "The y at which its move ends, or its own while it stands.",
      available = @Available(since = "3.4.0"))
  public int getDestinationY(@This CharacterState character) {
    return character.destination().y();
  }

  @ScriptAttribute(
      help = "Moves the part that others walk around to the right.",
      available = @Available(since = "3.6.3"))
  public int getBlockingRectX(@This CharacterState character) {
    return character.blockingX;
  }

  public void setBlockingRectX(@This CharacterState character, int value) {
    character.blockingX = value;
  }

  @ScriptAttribute(
      help = "Moves the part that others walk around down.",
      available = @Available(since = "3.6.3"))
  public int getBlockingRectY(@This CharacterState character) {
    return character.blockingY;
  }

  public void setBlockingRectY(@This CharacterState character, int value) {
    character.blockingY = value;
  }

  @ScriptAttribute(
      help = "Whether it turns through the directions in between when told to face.",
      available = @Available(since = "3.6.2"))
  public boolean isTurnWhenFacing(@This CharacterState character) {
    return character.turnsWhenFacing;
  }

  public void setTurnWhenFacing(@This CharacterState character, boolean value) {
    character.turnsWhenFacing = value;
  }

  @ScriptAttribute(help = "Whether it is turning.", available = @Available(since = "3.6.3"))
  public boolean isTurning(@This CharacterState character) {
    return character.turnTarget != CharacterState.NOT_TURNING;
  }

  @ScriptAttribute(
      help = "The character that it follows, or null.",
      available = @Available(since = "3.6.2"))
  public @Nullable CharacterState getFollowing(@This CharacterState character) {
    return character.leader;
  }

  private void await(CharacterState character, int blockingStyle) {
    if (Styles.blocks(blockingStyle)) {
      blocking.untilAtRest(() -> !character.isMoving());
    }
  }
}
