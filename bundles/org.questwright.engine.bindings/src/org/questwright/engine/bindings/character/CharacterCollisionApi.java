package org.questwright.engine.bindings.character;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.actor.Collisions;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ThingIndex;

/**
 * Implements the members of the script type {@code Character} that are about what it touches, and
 * what others walk around.
 */
@ScriptApi("Character")
public final class CharacterCollisionApi {
  private final ThingIndex thingIndex;
  private final Collisions collisions;

  public CharacterCollisionApi(ThingIndex thingIndex, Collisions collisions) {
    this.thingIndex = thingIndex;
    this.collisions = collisions;
  }

  @ScriptFunction(
      help = "Returns 1 if it touches another character who stands at about the same depth.")
  public int isCollidingWithChar(@This CharacterState character, CharacterState other) {
    return collisions.touch(character, other) ? 1 : 0;
  }

  @ScriptFunction(help = "Returns 1 if its feet are on an object.")
  public int isCollidingWithObject(@This CharacterState character, ObjectHandle object) {
    return collisions.standsOn(character, thingIndex.resolve(object)) ? 1 : 0;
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
}
