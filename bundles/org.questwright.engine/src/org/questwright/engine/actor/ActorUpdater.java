package org.questwright.engine.actor;

import java.util.List;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Room;
import org.questwright.model.game.View;
import org.questwright.model.game.WalkableArea;

/** Advances the walks and animations of all characters and room objects by one tick. */
public final class ActorUpdater {
  private final World world;
  private final MaskQueries maskQueries;
  private final ActorBounds actorBounds;
  private final RoomObjects roomObjects;
  private final Facing facing;
  private final Stepping stepping;
  private final CharacterAnimator characterAnimator;
  private final Idling idling;
  private final Following following;

  public ActorUpdater(
      World world,
      MaskQueries maskQueries,
      ActorBounds actorBounds,
      RoomObjects roomObjects,
      Facing facing,
      Stepping stepping,
      CharacterAnimator characterAnimator,
      Idling idling,
      Following following) {
    this.world = world;
    this.maskQueries = maskQueries;
    this.actorBounds = actorBounds;
    this.roomObjects = roomObjects;
    this.facing = facing;
    this.stepping = stepping;
    this.characterAnimator = characterAnimator;
    this.idling = idling;
    this.following = following;
  }

  public void tick() {
    // What is hidden still moves and animates, so that no script waits for it for ever.
    List<ObjectState> objects = world.room().objects;
    for (int i = 0; i < objects.size(); i++) {
      roomObjects.tick(objects.get(i));
    }
    dressPlayer();
    for (int i = 0; i < world.characters.size(); i++) {
      CharacterState character = world.characters.get(i);
      if (!world.isHere(character)) {
        Walking.halt(character);
        following.tick(character);
      } else if (character.isTurning()) {
        facing.tick(character);
      } else {
        boolean walks = stepping.tick(character);
        boolean acts = characterAnimator.tick(character);
        idling.tick(character, walks || acts || following.tick(character));
      }
    }
    for (int i = 0; i < world.characters.size(); i++) {
      Following.placeIfExact(world.characters.get(i));
    }
    world.actedTicks++;
  }

  /** Gives everything in the room the size of the place where it now stands. */
  public void rescale() {
    List<ObjectState> objects = world.room().objects;
    for (int i = 0; i < objects.size(); i++) {
      actorBounds.rescale(objects.get(i));
    }
    for (int i = 0; i < world.characters.size(); i++) {
      if (world.isHere(world.characters.get(i))) {
        actorBounds.rescale(world.characters.get(i));
      }
    }
  }

  /** Shows the player in the view that its walkable area or the room asks for. */
  private void dressPlayer() {
    CharacterState player = world.player();
    if (player.viewLocked) {
      return;
    }
    Room room = world.room().definition;
    View view = room.getPlayerView();
    int area = maskQueries.areaNear(player.x, player.y);
    for (int i = 0; i < room.getWalkableAreas().size(); i++) {
      WalkableArea candidate = room.getWalkableAreas().get(i);
      if (candidate.getNumber() == area && candidate.getPlayerView() != null) {
        view = candidate.getPlayerView();
      }
    }
    player.pose.view = view == null ? player.normalView : view;
    Facing.findLoop(player.pose);
  }
}
