package org.questwright.engine.bindings.gui;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.gui.Guis;
import org.questwright.script.runtime.TextBuffer;

/**
 * Implements the global script functions that show the engine's own input and inventory dialogs.
 */
@ScriptApi
public final class DialogBoxApi {
  private final Guis guis;

  public DialogBoxApi(Guis guis) {
    this.guis = guis;
  }

  @ScriptFunction(
      blocks = true,
      available = @Available(legacy = Available.Legacy.STRINGS),
      help = "Copies the result of Game.InputBox into a buffer.")
  public void inputBox(String prompt, TextBuffer buffer) {
    buffer.set(guis.dialogs.askForText(prompt));
  }

  @ScriptFunction(
      available = @Available(legacy = Available.Legacy.OBJECTS),
      help = "Shows the engine's own inventory dialog once the script has finished, and returns 0.")
  public int inventoryScreen() {
    guis.parts.runner().afterScript(guis.dialogs::showInventory);
    return 0;
  }
}
