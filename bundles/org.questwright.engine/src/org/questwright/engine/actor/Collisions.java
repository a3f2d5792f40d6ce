package org.questwright.engine.actor;

import org.questwright.engine.world.Actor;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;

/** Tells whether characters and objects touch. */
public final class Collisions {
  private static final int FEET = 5;

  private final World world;
  private final Screen screen;
  private final ActorBounds actorBounds;

  public Collisions(World world, Screen screen, ActorBounds actorBounds) {
    this.world = world;
    this.screen = screen;
    this.actorBounds = actorBounds;
  }

  /** Returns by how many units two pictures overlap, or 0. */
  public int overlap(Actor first, Actor second) {
    if (!isPresent(first) || !isPresent(second)) {
      return 0;
    }
    int across =
        Math.min(
            actorBounds.left(first) + actorBounds.width(first) - actorBounds.left(second),
            actorBounds.left(second) + actorBounds.width(second) - actorBounds.left(first));
    int down =
        Math.min(
            actorBounds.top(first) + actorBounds.height(first) - actorBounds.top(second),
            actorBounds.top(second) + actorBounds.height(second) - actorBounds.top(first));
    return screen.units(Math.max(0, Math.min(across, down)));
  }

  /** Tells whether two characters stand side by side and touch. */
  public boolean touch(CharacterState first, CharacterState second) {
    int width = screen.units(actorBounds.width(first));
    int otherWidth = screen.units(actorBounds.width(second));
    int apart = first.x - width / 2 - (second.x - otherWidth / 2);
    return first.room == second.room
        && Math.abs(first.y - second.y) < FEET
        && apart >= -width
        && apart <= otherWidth;
  }

  /** Tells whether a character's feet are on an object. */
  public boolean standsOn(CharacterState character, ObjectState object) {
    if (!isPresent(character) || !isPresent(object)) {
      return false;
    }
    int left = actorBounds.left(character);
    int bottom = actorBounds.top(character) + actorBounds.height(character);
    for (int y = bottom - screen.scaled(FEET); y < bottom; y++) {
      for (int x = left; x < left + actorBounds.width(character); x++) {
        if (actorBounds.contains(object, x, y) && actorBounds.contains(character, x, y)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isPresent(Actor actor) {
    return actor instanceof CharacterState character ? world.isHere(character) : actor.visible;
  }
}
