package org.questwright.engine.bindings.character;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.actor.CharacterAnimator;
import org.questwright.engine.bindings.common.ActorEnums;
import org.questwright.engine.bindings.common.Styles;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ThingIndex;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;

/**
 * Implements the members of the script type {@code Character} that are about which way it faces.
 */
@ScriptApi("Character")
public final class CharacterTurnApi {
  private final ThingIndex thingIndex;
  private final CharacterAnimator characterAnimator;
  private final Blocking blocking;

  public CharacterTurnApi(
      ThingIndex thingIndex, CharacterAnimator characterAnimator, Blocking blocking) {
    this.thingIndex = thingIndex;
    this.characterAnimator = characterAnimator;
    this.blocking = blocking;
  }

  @ScriptFunction(
      help = "Turns it to one of the eight directions.",
      available = @Available(since = "3.4.0"))
  public void faceDirection(
      @This CharacterState character,
      @As("CharacterDirection") int direction,
      @As("BlockingStyle") @Default("eBlock") int blockingStyle) {
    if (direction != ActorEnums.Heading.NONE
        && characterAnimator.face(
            character, Require.range("the direction", direction, 0, ActorEnums.Heading.UP_LEFT))) {
      await(character, blockingStyle);
    }
  }

  @ScriptFunction(help = "Turns it towards a point of the room.")
  public void faceLocation(
      @This CharacterState character,
      int x,
      int y,
      @As("BlockingStyle") @Default("eBlock") int blockingStyle) {
    if (characterAnimator.face(character, x, y)) {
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
    faceLocation(
        character, thingIndex.resolve(object).x, thingIndex.resolve(object).y, blockingStyle);
  }

  @ScriptAttribute(help = "Whether it turns through the directions in between before it walks.")
  public boolean isTurnBeforeWalking(@This CharacterState character) {
    return character.turnsBeforeWalking;
  }

  public void setTurnBeforeWalking(@This CharacterState character, boolean value) {
    character.turnsBeforeWalking = value;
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
    return character.isTurning();
  }

  /** As in AGS, any style that is not the blocking one does not block. */
  private void await(CharacterState character, int blockingStyle) {
    if (blockingStyle == Styles.Blocks.BLOCK || blockingStyle == 1) {
      blocking.untilAtRest(() -> !character.isMoving());
    }
  }
}
