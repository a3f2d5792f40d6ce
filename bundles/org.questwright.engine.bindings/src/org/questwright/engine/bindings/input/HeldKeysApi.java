package org.questwright.engine.bindings.input;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.input.Input;

/** Implements the global script functions that tell which keys are held down. */
@ScriptApi
public final class HeldKeysApi {
  private final Input input;

  public HeldKeysApi(Input input) {
    this.input = input;
  }

  @ScriptFunction(
      available = @Available(since = "3.6.3"),
      help = "Returns the codes of the keys that are held down, from the lowest.")
  public @As("eKeyCode") int[] getPressedKeys() {
    return input.heldKeys();
  }

  @ScriptFunction(
      available = @Available(since = "3.6.3"),
      help = "Tells whether any key is held down.")
  public boolean isAnyKeyPressed() {
    return input.heldKeys().length > 0;
  }
}
