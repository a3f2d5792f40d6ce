package org.questwright.engine.gui.api;

import org.questwright.engine.gui.Guis;
import org.questwright.engine.script.declare.ScriptApi;
import org.questwright.engine.script.declare.ScriptAttribute;
import org.questwright.engine.world.Things;

/** The members of {@code Game} that count GUIs, items and cursors. */
@ScriptApi("Game")
public final class GameCountsApi {
  private final Things things;

  public GameCountsApi(Guis guis) {
    things = guis.parts.things();
  }

  @ScriptAttribute(name = "GUICount", help = "One more than the highest GUI number.")
  public int getGuiCount() {
    return things.guis.limit();
  }

  @ScriptAttribute(help = "The highest number of an inventory item.")
  public int getInventoryItemCount() {
    return Math.max(0, things.items.limit() - 1);
  }

  @ScriptAttribute(help = "One more than the highest cursor mode.")
  public int getMouseCursorCount() {
    return things.cursors.limit();
  }
}
