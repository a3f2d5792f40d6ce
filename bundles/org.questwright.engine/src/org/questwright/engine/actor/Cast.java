package org.questwright.engine.actor;

import java.util.List;
import org.questwright.engine.room.Floor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Room;
import org.questwright.model.game.View;
import org.questwright.model.game.WalkableArea;

/** Runs a tick for every character and object. */
public final class Cast {
  private final World world;
  private final Floor floor;
  private final Bodies bodies;
  private final Props props;
  private final Facing facing;
  private final Stepping stepping;
  private final Acting acting;
  private final Idling idling;
  private final Following following;

  public Cast(
      World world,
      Floor floor,
      Bodies bodies,
      Props props,
      Facing facing,
      Stepping stepping,
      Acting acting,
      Idling idling,
      Following following) {
    this.world = world;
    this.floor = floor;
    this.bodies = bodies;
    this.props = props;
    this.facing = facing;
    this.stepping = stepping;
    this.acting = acting;
    this.idling = idling;
    this.following = following;
  }

  public void tick() {
    // What is hidden still moves and animates, so that no script waits for it for ever.
    List<ObjectState> objects = world.room().objects;
    for (int i = 0; i < objects.size(); i++) {
      props.tick(objects.get(i));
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
        boolean acts = acting.tick(character);
        idling.tick(character, walks || acts || following.tick(character));
      }
    }
    for (int i = 0; i < world.characters.size(); i++) {
      Following.stick(world.characters.get(i));
    }
    world.actedTicks++;
  }

  /** Gives everything in the room the size of the place where it now stands. */
  public void rescale() {
    List<ObjectState> objects = world.room().objects;
    for (int i = 0; i < objects.size(); i++) {
      bodies.rescale(objects.get(i));
    }
    for (int i = 0; i < world.characters.size(); i++) {
      if (world.isHere(world.characters.get(i))) {
        bodies.rescale(world.characters.get(i));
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
    int area = floor.areaNear(player.x, player.y);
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
