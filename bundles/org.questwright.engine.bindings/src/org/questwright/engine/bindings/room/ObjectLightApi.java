package org.questwright.engine.bindings.room;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.ThingIndex;

/**
 * Implements the members of the script type {@code Object} that are about its own tint or light
 * level.
 */
@ScriptApi("Object")
public final class ObjectLightApi {
  private final ThingIndex thingIndex;

  public ObjectLightApi(ThingIndex thingIndex) {
    this.thingIndex = thingIndex;
  }

  @ScriptFunction(
      help =
          "Darkens or brightens it, from -100 to 100, in place of any tint. RemoveTint ends that.",
      available = @Available(since = "3.4.0"))
  public void setLightLevel(@This ObjectHandle object, int level) {
    thingIndex.resolve(object).light(level);
  }

  @ScriptAttribute(
      name = "HasExplicitTint",
      help = "Whether Tint has coloured it.",
      available = @Available(since = "3.4.1"))
  public boolean isTinted(@This ObjectHandle object) {
    return thingIndex.resolve(object).isTinted();
  }

  @ScriptAttribute(
      name = "HasExplicitLight",
      help = "Whether SetLightLevel has given it a light of its own.",
      available = @Available(since = "3.4.1"))
  public boolean isLit(@This ObjectHandle object) {
    return thingIndex.resolve(object).lit;
  }

  @ScriptAttribute(
      name = "LightLevel",
      help = "The level that SetLightLevel gave it, or 0.",
      available = @Available(since = "3.4.1"))
  public int getOwnLevel(@This ObjectHandle object) {
    return thingIndex.resolve(object).ownLight().level;
  }

  @ScriptAttribute(
      help = "The red of its own tint, from 0 to 255.",
      available = @Available(since = "3.4.1"))
  public int getTintRed(@This ObjectHandle object) {
    return thingIndex.resolve(object).ownLight().rgb >> 16 & 0xFF;
  }

  @ScriptAttribute(
      help = "The green of its own tint, from 0 to 255.",
      available = @Available(since = "3.4.1"))
  public int getTintGreen(@This ObjectHandle object) {
    return thingIndex.resolve(object).ownLight().rgb >> 8 & 0xFF;
  }

  @ScriptAttribute(
      help = "The blue of its own tint, from 0 to 255.",
      available = @Available(since = "3.4.1"))
  public int getTintBlue(@This ObjectHandle object) {
    return thingIndex.resolve(object).ownLight().rgb & 0xFF;
  }

  @ScriptAttribute(
      help = "The amount of its own tint, in percent.",
      available = @Available(since = "3.4.1"))
  public int getTintSaturation(@This ObjectHandle object) {
    return thingIndex.resolve(object).ownLight().amount;
  }

  @ScriptAttribute(
      help = "The brightness of its own tint, in percent.",
      available = @Available(since = "3.4.1"))
  public int getTintLuminance(@This ObjectHandle object) {
    return thingIndex.resolve(object).isTinted()
        ? thingIndex.resolve(object).ownLight().reportedLuminance()
        : 0;
  }
}
