package org.questwright.engine.bindings.room;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.This;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ThingIndex;
import org.questwright.script.runtime.values.Require;

/**
 * Implements the members of the script type {@code Object} that are about the sounds of its frames.
 */
@ScriptApi("Object")
public final class ObjectSoundApi {
  private final ThingIndex thingIndex;

  public ObjectSoundApi(ThingIndex thingIndex) {
    this.thingIndex = thingIndex;
  }

  @ScriptAttribute(
      help = "The volume of its frames' sounds, in percent.",
      available = @Available(since = "3.6.3"))
  public int getAudioVolume(@This ObjectHandle object) {
    return thingIndex.resolve(object).pose.soundVolume;
  }

  public void setAudioVolume(@This ObjectHandle object, int value) {
    thingIndex.resolve(object).pose.soundVolume = Math.max(0, Math.min(100, value));
  }

  @ScriptAttribute(
      help = "The volume of its frames' sounds, in percent.",
      available = @Available(since = "3.6.1"))
  public int getAnimationVolume(@This ObjectHandle object) {
    return getAudioVolume(object);
  }

  public void setAnimationVolume(@This ObjectHandle object, int value) {
    setAudioVolume(object, value);
  }

  @ScriptAttribute(
      help = "Where its frames' sounds come from: -100 is left, and 100 right.",
      available = @Available(since = "3.6.3"))
  public int getAudioPanning(@This ObjectHandle object) {
    return thingIndex.resolve(object).pose.soundPanning;
  }

  public void setAudioPanning(@This ObjectHandle object, int value) {
    thingIndex.resolve(object).pose.soundPanning = Math.max(-100, Math.min(100, value));
  }

  @ScriptAttribute(
      help = "How fast its frames' sounds play, in milliseconds for each second.",
      available = @Available(since = "3.6.3"))
  public int getAudioSpeed(@This ObjectHandle object) {
    return thingIndex.resolve(object).pose.soundSpeed;
  }

  public void setAudioSpeed(@This ObjectHandle object, int value) {
    thingIndex.resolve(object).pose.soundSpeed = Require.atLeast("the speed", value, 1);
  }
}
