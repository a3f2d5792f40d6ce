package org.questwright.engine.gui;

import static java.util.Objects.requireNonNull;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.input.Input;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Button;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.Control;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.ListBox;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Slider;
import org.questwright.model.game.TextBox;
import org.questwright.pathfinding.Point;

/** Turns the player's clicks on GUIs into the events of scripts. */
public final class GuiClicks {
  /** Added to a button's number when {@code on_mouse_click} is told of a click on an item. */
  private static final int ON_ITEM = 4;

  private final World world;
  private final Screen screen;
  private final Input input;
  private final Callbacks callbacks;
  private final EventQueue events;
  private final GuiHost host;
  private final GuiOpener guiOpener;
  private final Controls controls;
  private final Cursors cursors;
  private boolean imitating;

  GuiClicks(
      Guis.Parts parts, GuiHost host, GuiOpener guiOpener, Controls controls, Cursors cursors) {
    world = parts.world();
    screen = parts.screen();
    input = parts.input();
    callbacks = parts.callbacks();
    events = parts.events();
    this.host = host;
    this.guiOpener = guiOpener;
    this.controls = controls;
    this.cursors = cursors;
  }

  void followMouse() {
    MouseState mouse = world.mouse;
    if (world.isInterfaceEnabled()) {
      GuiState front = mouse.enabled ? guiOpener.guiAt(mouse.x, mouse.y) : null;
      for (int i = 0; i < world.guis.size(); i++) {
        world.guis.get(i).hovered = null;
      }
      if (front != null) {
        controls.hover(front);
      }
    }
    GuiState held = mouse.pressedGui;
    if (held == null) {
      return;
    }
    if (world.isInterfaceEnabled() && controls.drag(held)) {
      post(requireNonNull(held.pressed), mouse.pressedButton);
    }
    if (!input.isButtonDown(mouse.pressedButton)) {
      release(held);
    }
  }

  boolean press(int button) {
    MouseState mouse = world.mouse;
    GuiState gui = guiOpener.guiAt(mouse.x, mouse.y);
    if (gui == null || mouse.pressedGui != null || !world.isInterfaceEnabled()) {
      return gui != null;
    }
    mouse.pressedGui = gui;
    mouse.pressedButton = button;
    mouse.pressChose = controls.press(gui, button);
    if (gui.pressed instanceof SliderState slider) {
      post(slider, button);
    } else if (gui.hovered == null) {
      later(() -> run(gui, button));
    }
    announce(GameEvent.GUI_MOUSE_DOWN, gui);
    return true;
  }

  /**
   * Presses and lets go of a button at a point, wherever the real mouse is and whatever it holds.
   */
  public void imitate(int x, int y, int button) {
    MouseState mouse = world.mouse;
    Point real = new Point(mouse.x, mouse.y);
    GuiState held = mouse.pressedGui;
    int heldButton = mouse.pressedButton;
    ControlState heldControl = held == null ? null : held.pressed;
    mouse.x = x;
    mouse.y = y;
    mouse.pressedGui = null;
    imitating = true;
    press(button);
    GuiState pressed = mouse.pressedGui;
    if (pressed != null) {
      release(pressed);
    }
    imitating = false;
    mouse.x = real.x();
    mouse.y = real.y();
    mouse.pressedGui = held;
    mouse.pressedButton = heldButton;
    if (held != null) {
      held.pressed = heldControl;
    }
  }

  public void run(GuiState gui, int button) {
    if (gui.definition instanceof Panel panel) {
      callbacks.inScript(panel.getHandlerScript(), panel.getOnClick(), gui, button);
    }
  }

  /** Runs the event of a text box in which the player has pressed Enter. */
  void submit(TextBoxState box) {
    post(box, Input.LEFT);
  }

  private void release(GuiState gui) {
    MouseState mouse = world.mouse;
    ControlState control = gui.pressed;
    boolean stayed = control == gui.hovered;
    gui.pressed = null;
    mouse.pressedGui = null;
    if (world.isInterfaceEnabled() && activate(control, stayed, mouse.pressedButton)) {
      guiOpener.dismiss(gui);
    }
    announce(GameEvent.GUI_MOUSE_UP, gui);
  }

  private void announce(int event, GuiState gui) {
    MouseState mouse = world.mouse;
    callbacks.claimable(
        "on_event",
        event,
        gui.definition.getNumber(),
        mouse.pressedButton,
        screen.units(mouse.x - gui.x),
        screen.units(mouse.y - gui.y));
  }

  /** Acts on a control that was let go, and tells whether that counted as a click. */
  private boolean activate(@Nullable ControlState control, boolean stayed, int button) {
    if (control instanceof InventoryWindowState window && stayed) {
      clickItem(controls.grids.itemAt(window, world.mouse.x, world.mouse.y), button);
      return true;
    }
    if (control != null
        && (control instanceof ButtonState && stayed
            || control instanceof ListBoxState && world.mouse.pressChose)) {
      post(control, button);
      return true;
    }
    return false;
  }

  private void clickItem(@Nullable ItemState item, int button) {
    if (item == null) {
      return;
    }
    world.variables.activatedItem = item.definition.getNumber();
    if (world.options.inventoryClicksInScript) {
      int x = screen.units(world.mouse.x);
      int y = screen.units(world.mouse.y);
      later(() -> callbacks.claimable("on_mouse_click", button + ON_ITEM, x, y));
    } else if (button == Input.RIGHT) {
      host.runItemEvent(item, CursorState.LOOK);
    } else if (world.mouse.mode != CursorState.INTERACT) {
      host.runItemEvent(item, world.mouse.mode);
    } else if (world.player().inventory.contains(item)) {
      cursors.setActiveItem(world.player(), item);
    }
  }

  private void post(ControlState control, int button) {
    later(() -> run(control, button));
  }

  public void run(ControlState control, int button) {
    String script = control.gui.definition instanceof Panel panel ? panel.getHandlerScript() : "";
    if (control.definition instanceof Button definition
        && definition.getClickAction() != ClickAction.RUN_SCRIPT) {
      Cursor mode = definition.getCursorMode();
      if (definition.getClickAction() == ClickAction.SET_CURSOR_MODE && mode != null) {
        cursors.setMode(mode.getNumber());
      }
    } else if (callbacks.function(script, handler(control.definition)) != null) {
      callbacks.inScript(script, handler(control.definition), control, button);
    } else {
      callbacks.inGlobalScript(
          "interface_click", control.gui.definition.getNumber(), control.definition.getNumber());
    }
  }

  private static String handler(Control control) {
    if (control instanceof Button button) {
      return button.getOnClick();
    }
    if (control instanceof Slider slider) {
      return slider.getOnChange();
    }
    if (control instanceof ListBox list) {
      return list.getOnSelectionChanged();
    }
    return ((TextBox) control).getOnActivate();
  }

  /** The queue would drop a script's own click, as that script is running. */
  private void later(Runnable event) {
    if (imitating) {
      event.run();
    } else {
      events.post(event);
    }
  }
}
