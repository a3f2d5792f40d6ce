package org.questwright.engine.gui;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.input.Input;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.World;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.Panel;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Shows and hides GUIs, each as its kind of visibility says. */
public final class GuiOpener {
  private final World world;
  private final Input input;
  private final Cutscenes cutscenes;

  private final Compatibility compatibility;

  GuiOpener(Guis.Parts parts) {
    world = parts.world();
    input = parts.input();
    cutscenes = parts.cutscenes();
    compatibility = new Compatibility(parts.game());
  }

  /** Tells whether a GUI is on the screen, but for being hidden while the interface is disabled. */
  public boolean isOpen(GuiState gui) {
    return gui.visible
        && gui.definition instanceof Panel
        && (gui.style != GuiVisibility.MOUSE_AT_TOP || world.mouse.droppedGui == gui);
  }

  /** Tells whether a GUI is drawn. */
  boolean isShown(GuiState gui) {
    return isOpen(gui)
        && (!areHidden() || gui.visibility() == GuiVisibility.PERSISTENT || gui.awaited != null);
  }

  public void setVisible(GuiState gui, boolean visible) {
    if (visible) {
      cutscenes.stopAwaiting();
    }
    if (gui.visible == visible) {
      return;
    }
    gui.visible = visible;
    gui.hovered = null;
    if (gui.visibility() == GuiVisibility.MODAL) {
      world.pauses = Math.max(0, world.pauses + (visible ? 1 : -1));
    } else if (world.mouse.droppedGui == gui) {
      retract();
    }
  }

  public void setStyle(GuiState gui, GuiVisibility style) {
    if (style != gui.style) {
      boolean visible = gui.visible;
      setVisible(gui, false);
      gui.style = style;
      setVisible(gui, visible);
    }
  }

  @Nullable
  GuiState guiAt(int x, int y) {
    return guiAt(x, y, false);
  }

  /** Returns the frontmost open GUI at a point, with or without those that take no clicks. */
  public @Nullable GuiState guiAt(int x, int y, boolean any) {
    GuiState front = null;
    for (int i = 0; i < world.guis.size(); i++) {
      GuiState gui = world.guis.get(i);
      if (isOpen(gui)
          && gui.contains(x, y)
          && (any
              || gui.clickable
                  && !(compatibility.has(Quirk.CLEAR_GUIS_TAKE_NO_CLICKS)
                      && gui.transparency == 100))
          && (front == null || gui.isAbove(front))) {
        front = gui;
      }
    }
    return front;
  }

  /**
   * Drops a GUI down when the mouse is at the top, and takes it away when the mouse is below it.
   */
  void followMouse() {
    MouseState mouse = world.mouse;
    for (int i = 0; i < world.guis.size() && mouse.droppedGui == null; i++) {
      GuiState gui = world.guis.get(i);
      if (mouse.enabled
          && gui.visible
          && mouse.y < triggerY(gui)
          && !world.skipping
          && !areHidden()) {
        mouse.droppedGui = gui;
        mouse.shownMode = CursorState.POINTER;
        world.pauses++;
      }
    }
    GuiState dropped = mouse.droppedGui;
    if (dropped != null && mouse.y >= dropped.y + dropped.height) {
      dismiss(dropped);
    }
  }

  /** Takes a GUI away if it has dropped down, and moves the mouse to where it stays away. */
  void dismiss(GuiState gui) {
    if (world.mouse.droppedGui == gui) {
      retract();
      if (world.mouse.y <= triggerY(gui)) {
        input.moveMouse(world.mouse.x, triggerY(gui) + 2);
      }
    }
  }

  private void retract() {
    world.mouse.droppedGui = null;
    world.mouse.shownMode = world.isInterfaceEnabled() ? world.mouse.mode : CursorState.WAIT;
    world.pauses = Math.max(0, world.pauses - 1);
  }

  private boolean areHidden() {
    return !world.isInterfaceEnabled()
        && world.options.disabledGuiStyle == DisabledGuiStyle.HIDE_GUIS;
  }

  private static int triggerY(GuiState gui) {
    return gui.style == GuiVisibility.MOUSE_AT_TOP ? gui.popupY : 0;
  }
}
