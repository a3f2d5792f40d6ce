package org.questwright.engine.gui;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.World;

/** The engine's built-in inventory dialog box. */
final class InventoryScreen {
  private final Guis.Parts parts;
  private final World world;
  private final GuiHost host;
  private final FormRunner runner;
  private final ItemGrid grid;
  private final Cursors cursors;

  InventoryScreen(
      Guis.Parts parts, GuiHost host, FormRunner runner, ItemGrid grid, Cursors cursors) {
    this.parts = parts;
    this.host = host;
    this.runner = runner;
    this.grid = grid;
    this.cursors = cursors;
    world = parts.world();
  }

  /** Runs the dialog until the player closes it, or an item's event leaves the room. */
  void show() {
    Translator words = parts.translator();
    Form form = new Form(parts);
    InventoryWindowState window =
        form.items(largest(parts.sprites()::width), largest(parts.sprites()::height));
    List<ButtonState> buttons =
        form.buttons(
            "<", ">", words.translate("Look"), words.translate("Select"), words.translate("OK"));
    ButtonState close = buttons.get(4);
    int scene = parts.runner().scene();
    int mode = CursorState.POINTER;
    while (scene == parts.runner().scene()) {
      buttons.get(0).enabled = window.top > 0;
      buttons.get(1).enabled =
          window.top + window.columns() * window.rows() < grid.items(window).size();
      ControlState used = runner.await(form, close, close, mode);
      switch (buttons.indexOf(used)) {
        case 0 -> grid.scrollUp(window);
        case 1 -> grid.scrollDown(window);
        case 2 -> mode = CursorState.LOOK;
        case 3 -> mode = CursorState.POINTER;
        case 4 -> {
          return;
        }
        default -> mode = click(grid.itemAt(window, world.mouse.x, world.mouse.y), mode);
      }
    }
  }

  /** Acts on an item, and returns the cursor mode to go on with. */
  private int click(@Nullable ItemState item, int mode) {
    if (item == null) {
      return mode;
    }
    world.variables.activatedItem = item.definition.getNumber();
    if (mode == CursorState.POINTER) {
      cursors.setActiveItem(world.player(), item);
      return CursorState.USE_INVENTORY;
    }
    host.runItemEvent(item, mode);
    return mode == CursorState.USE_INVENTORY && world.player().activeItem == null
        ? CursorState.POINTER
        : mode;
  }

  private int largest(IntUnaryOperator side) {
    int largest =
        world.player().inventory.stream()
            .mapToInt(item -> side.applyAsInt(item.image))
            .max()
            .orElse(0);
    return Math.max(largest, parts.screen().scaled(16)) + parts.screen().scaled(4);
  }
}
