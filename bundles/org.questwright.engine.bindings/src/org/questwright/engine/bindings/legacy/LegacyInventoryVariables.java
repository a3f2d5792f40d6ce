package org.questwright.engine.bindings.legacy;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.This;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;

/**
 * The {@code game.*} variables from the time when a game had only one inventory window. Scripts may
 * write its measures to no effect, as AGS measures the window anew whenever it draws it.
 */
@ScriptApi("GameState")
public final class LegacyInventoryVariables {
  private final Guis guis;
  private final World world;

  public LegacyInventoryVariables(Guis guis) {
    this.guis = guis;
    world = guis.parts.world();
  }

  @ScriptAttribute(
      name = "top_inv_item",
      help = "InvWindow.TopItem. Setting it scrolls every inventory window.")
  public int getTopItem(@This Variables game) {
    return ofWindow(window -> window.top);
  }

  public void setTopItem(@This Variables game, int index) {
    windows(world).forEach(window -> window.top = index);
  }

  @ScriptAttribute(name = "num_inv_displayed", help = "How many items fit in the inventory window.")
  public int getCapacity(@This Variables game) {
    return ofWindow(window -> window.columns() * window.rows());
  }

  public void setCapacity(@This Variables game, int ignored) {}

  @ScriptAttribute(name = "items_per_line", help = "InvWindow.ItemsPerRow.")
  public int getColumns(@This Variables game) {
    return ofWindow(InventoryWindowState::columns);
  }

  public void setColumns(@This Variables game, int ignored) {}

  @ScriptAttribute(
      name = "num_inv_items",
      help = "How many items the player's inventory window lists.")
  public int getItemCount(@This Variables game) {
    return guis.controls.grids.items(world.player()).size();
  }

  public void setItemCount(@This Variables game, int ignored) {}

  static List<InventoryWindowState> windows(World world) {
    return world.guis.stream()
        .flatMap(gui -> gui.controls.stream())
        .filter(InventoryWindowState.class::isInstance)
        .map(InventoryWindowState.class::cast)
        .toList();
  }

  /** Measures the window that is on the screen, or else the first. */
  private int ofWindow(ToIntFunction<InventoryWindowState> measure) {
    return windows(world).stream()
        .sorted(Comparator.comparing(window -> !guis.panels.isOpen(window.gui)))
        .mapToInt(measure)
        .findFirst()
        .orElse(0);
  }
}
