package org.questwright.engine.gui;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.input.Input;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.World;

/**
 * Finds the GUI control under the mouse, and makes it respond to presses and drags. Positions are
 * pixels of the viewport.
 */
public final class Controls {
  public final ListRows lists;
  public final ItemGrid grids;
  final SliderTrack sliders;

  /** Whether the interface was disabled in the last frame, which is what a screenshot shows. */
  boolean shownDisabled;

  private final World world;

  Controls(Guis.Parts parts) {
    world = parts.world();
    lists = new ListRows(parts);
    grids = new ItemGrid(world);
    sliders = new SliderTrack(parts.screen(), parts.sprites());
  }

  /** Returns the frontmost visible control at a point. */
  public @Nullable ControlState controlAt(GuiState gui, int x, int y, boolean mustBeClickable) {
    for (int i = gui.controls.size() - 1; i >= 0; i--) {
      ControlState control = gui.controls.get(i);
      if (control.visible
          && (control.clickable || !mustBeClickable)
          && covers(control, x - gui.x, y - gui.y)) {
        return control;
      }
    }
    return null;
  }

  /** Notes which control of a GUI the mouse is on. */
  void hover(GuiState gui) {
    ControlState control = controlAt(gui, world.mouse.x, world.mouse.y, true);
    gui.hovered = control != null && control.enabled ? control : null;
  }

  /** Presses the control under the mouse, and tells whether that chose a row or moved a handle. */
  boolean press(GuiState gui, int button) {
    hover(gui);
    boolean takes =
        button == Input.LEFT
            || !world.options.leftButtonOnly
            || gui.hovered instanceof InventoryWindowState;
    gui.pressed = takes ? gui.hovered : null;
    if (gui.pressed instanceof ListBoxState list) {
      return lists.press(list, world.mouse.x - gui.x - list.x, world.mouse.y - gui.y - list.y);
    }
    drag(gui);
    return gui.pressed instanceof SliderState;
  }

  /** Moves a held slider's handle to the mouse, and tells whether its value changed. */
  boolean drag(GuiState gui) {
    return gui.pressed instanceof SliderState slider
        && sliders.dragTo(slider, world.mouse.x - gui.x, world.mouse.y - gui.y);
  }

  private boolean covers(ControlState control, int x, int y) {
    return control.contains(x, y)
        || control instanceof SliderState slider && sliders.handle(slider).contains(x, y);
  }
}
