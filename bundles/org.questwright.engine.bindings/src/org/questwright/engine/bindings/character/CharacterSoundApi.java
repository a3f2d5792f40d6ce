package org.questwright.engine.bindings.character;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.This;
import org.questwright.engine.world.CharacterState;
import org.questwright.script.runtime.values.Require;

/**
 * Implements the members of the script type {@code Character} that are about the sounds of its
 * frames.
 */
@ScriptApi("Character")
public final class CharacterSoundApi {

  @ScriptAttribute(
      help = "The volume of its frames' sounds, in percent.",
      available = @Available(since = "3.6.3"))
  public int getAudioVolume(@This CharacterState character) {
    return character.pose.soundVolume;
  }

  public void setAudioVolume(@This CharacterState character, int value) {
    character.pose.soundVolume = Math.max(0, Math.min(100, value));
  }

  @ScriptAttribute(
      help = "The volume of its frames' sounds, in percent.",
      available = @Available(since = "3.6.0"))
  public int getAnimationVolume(@This CharacterState character) {
    return getAudioVolume(character);
  }

  public void setAnimationVolume(@This CharacterState character, int value) {
    setAudioVolume(character, value);
  }

  @ScriptAttribute(
      help = "Where its frames' sounds come from: -100 is left, and 100 right.",
      available = @Available(since = "3.6.3"))
  public int getAudioPanning(@This CharacterState character) {
    return character.pose.soundPanning;
  }

  public void setAudioPanning(@This CharacterState character, int value) {
    character.pose.soundPanning = Math.max(-100, Math.min(100, value));
  }

  @ScriptAttribute(
      help = "How fast its frames' sounds play, in milliseconds for each second.",
      available = @Available(since = "3.6.3"))
  public int getAudioSpeed(@This CharacterState character) {
    return character.pose.soundSpeed;
  }

  public void setAudioSpeed(@This CharacterState character, int value) {
    character.pose.soundSpeed = Require.atLeast("the speed", value, 1);
  }
}
