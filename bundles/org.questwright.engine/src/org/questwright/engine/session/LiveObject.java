package org.questwright.engine.session;

import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.RoomState;
import org.questwright.model.game.RoomObject;

/**
 * A read-only view of a room's object in a running game. Objects are made anew when a state is
 * restored, and {@link #current} finds the new one.
 */
public final class LiveObject extends LiveActor {
  private final ObjectState state;

  LiveObject(Services services, ObjectState state) {
    super(services, state);
    this.state = state;
  }

  @Override
  public int number() {
    return state.definition.getNumber();
  }

  /** Returns the object as the project defines it, which is how it starts. */
  public RoomObject start() {
    return state.definition;
  }

  /** Returns the number of the sprite that it shows. */
  public int image() {
    return state.image;
  }

  public boolean isAnimating() {
    return state.pose.animating;
  }

  public boolean isMoving() {
    return state.route != null;
  }

  /** Returns the object that stands for this one now, if its room is the current one. */
  public LiveObject current() {
    RoomState room = services.world().room();
    return room.definition == state.definition.eContainer()
        ? new LiveObject(services, room.object(number()))
        : this;
  }
}
