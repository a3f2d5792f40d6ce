package org.questwright.engine.bindings.gui;

import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.engine.gui.BuiltInDialogs;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.world.ThingIndex;

/**
 * Implements the members of the script type {@code Game} that count GUIs, items and cursors, and
 * ask for a text.
 */
@ScriptApi("Game")
public final class GameInterfaceApi {
  private final ThingIndex thingIndex;
  private final BuiltInDialogs dialogs;

  public GameInterfaceApi(Guis guis) {
    thingIndex = guis.parts.things();
    dialogs = guis.dialogs;
  }

  @ScriptFunction(
      blocks = true,
      help =
          "Asks the player to type a line, and returns it. A prompt that starts with ! adds a"
              + " Cancel button, which gives an empty text.")
  public String inputBox(String prompt) {
    return dialogs.askForText(prompt);
  }

  @ScriptAttribute(name = "GUICount", help = "One more than the highest GUI number.")
  public int getGuiCount() {
    return thingIndex.guis.limit();
  }

  @ScriptAttribute(help = "The highest number of an inventory item.")
  public int getInventoryItemCount() {
    return Math.max(0, thingIndex.items.limit() - 1);
  }

  @ScriptAttribute(help = "One more than the highest cursor mode.")
  public int getMouseCursorCount() {
    return thingIndex.cursors.limit();
  }
}
