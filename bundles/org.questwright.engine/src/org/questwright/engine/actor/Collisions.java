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
  private final Bodies bodies;

  public Collisions(World world, Screen screen, Bodies bodies) {
    this.world = world;
    this.screen = screen;
    this.bodies = bodies;
  }

  /** Returns by how many units two pictures overlap, or 0. */
  public int overlap(Actor first, Actor second) {
    if (!isPresent(first) || !isPresent(second)) {
      return 0;
    }
    int across =
        Math.min(
            bodies.left(first) + bodies.width(first) - bodies.left(second),
            bodies.left(second) + bodies.width(second) - bodies.left(first));
    int down =
        Math.min(
            bodies.top(first) + bodies.height(first) - bodies.top(second),
            bodies.top(second) + bodies.height(second) - bodies.top(first));
    return screen.units(Math.max(0, Math.min(across, down)));
  }

  /** Tells whether two characters stand side by side and touch. */
  public boolean touch(CharacterState first, CharacterState second) {
    int width = screen.units(bodies.width(first));
    int otherWidth = screen.units(bodies.width(second));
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
    int left = bodies.left(character);
    int bottom = bodies.top(character) + bodies.height(character);
    for (int y = bottom - screen.scaled(FEET); y < bottom; y++) {
      for (int x = left; x < left + bodies.width(character); x++) {
        if (bodies.contains(object, x, y) && bodies.contains(character, x, y)) {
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
