package org.questwright.engine.session;

import java.util.Optional;
import org.questwright.engine.actor.ActorBounds;
import org.questwright.engine.world.Actor;
import org.questwright.engine.world.Screen;
import org.questwright.pathfinding.Point;

/** A read-only view of a character or a room's object in a running game. */
public abstract sealed class LiveActor extends LiveScenery permits LiveCharacter, LiveObject {
  private final Actor state;

  LiveActor(Services services, Actor state) {
    super(services, state);
    this.state = state;
  }

  /** Returns where it is in its room, in the units that scripts count in. */
  public Point place() {
    return state.place();
  }

  public boolean isVisible() {
    return state.visible;
  }

  public boolean isClickable() {
    return state.clickable;
  }

  /** Returns the pixels of the room that its picture takes, if it has a picture. */
  public Optional<PixelBox> bounds() {
    ActorBounds bounds = services.actorBounds();
    return bounds.hasPicture(state)
        ? Optional.of(
            new PixelBox(
                bounds.left(state), bounds.top(state), bounds.width(state), bounds.height(state)))
        : Optional.empty();
  }

  /** Tells whether a click on a point of the room, in units, is on its picture. */
  public boolean covers(Point place) {
    Screen screen = services.screen();
    return services
        .actorBounds()
        .contains(state, screen.pixels(place.x()), screen.pixels(place.y()));
  }
}
