package org.questwright.engine.bindings.character;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.world.CharacterState;

/**
 * Implements the members of the script type {@code Character} that are about its own tint or light
 * level.
 */
@ScriptApi("Character")
public final class CharacterLightApi {

  @ScriptFunction(
      help =
          "Darkens or brightens it, from -100 to 100, in place of any tint. RemoveTint ends that.",
      available = @Available(since = "3.4.0"))
  public void setLightLevel(@This CharacterState character, int level) {
    character.light(level);
  }

  @ScriptAttribute(
      name = "HasExplicitLight",
      help = "Whether SetLightLevel has given it a light of its own.",
      available = @Available(since = "3.4.1"))
  public boolean isLit(@This CharacterState character) {
    return character.lit;
  }

  @ScriptAttribute(
      name = "LightLevel",
      help = "The level that SetLightLevel gave it, or 0.",
      available = @Available(since = "3.4.1"))
  public int getOwnLevel(@This CharacterState character) {
    return character.ownLight().level;
  }

  @ScriptAttribute(
      help = "The red of its own tint, from 0 to 255.",
      available = @Available(since = "3.4.1"))
  public int getTintRed(@This CharacterState character) {
    return character.ownLight().rgb >> 16 & 0xFF;
  }

  @ScriptAttribute(
      help = "The green of its own tint, from 0 to 255.",
      available = @Available(since = "3.4.1"))
  public int getTintGreen(@This CharacterState character) {
    return character.ownLight().rgb >> 8 & 0xFF;
  }

  @ScriptAttribute(
      help = "The blue of its own tint, from 0 to 255.",
      available = @Available(since = "3.4.1"))
  public int getTintBlue(@This CharacterState character) {
    return character.ownLight().rgb & 0xFF;
  }

  @ScriptAttribute(
      help = "The amount of its own tint, in percent.",
      available = @Available(since = "3.4.1"))
  public int getTintSaturation(@This CharacterState character) {
    return character.ownLight().amount;
  }

  @ScriptAttribute(
      help = "The brightness of its own tint, in percent.",
      available = @Available(since = "3.4.1"))
  public int getTintLuminance(@This CharacterState character) {
    return character.isTinted() ? character.ownLight().reportedLuminance() : 0;
  }
}
