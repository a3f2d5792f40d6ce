package org.questwright.engine.gui;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InputWait;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.render.DrawList;

/**
 * Shows a built-in dialog box while the game is paused, and gives it the player's clicks and keys.
 */
final class FormRunner {
  private static final int KEY_UP = 372;
  private static final int KEY_DOWN = 380;

  private final Guis.Parts parts;
  private final World world;
  private final Input input;
  private final Controls controls;
  private final TextBoxInput textBoxInput;
  private final FormPainter painter;
  private @Nullable Consumer<DrawList> shown;

  FormRunner(Guis.Parts parts, Controls controls, TextBoxInput textBoxInput) {
    this.textBoxInput = textBoxInput;
    this.parts = parts;
    this.controls = controls;
    world = parts.world();
    input = parts.input();
    painter = new FormPainter(parts, controls);
  }

  void draw(DrawList frame) {
    Consumer<DrawList> form = shown;
    if (form != null) {
      form.accept(frame);
    }
  }

  /**
   * Waits until the player clicks a button or an item, or chooses a row, and returns that control.
   *
   * @param accept what Enter stands for
   * @param cancel what Escape stands for
   * @param cursor the mode whose picture the cursor has meanwhile
   */
  ControlState await(Form form, ButtonState accept, ButtonState cancel, int cursor) {
    CachedPainting cachedPainting = new CachedPainting(parts);
    GuiState gui = form.gui;
    BiConsumer<CachedPainting, GuiState> strokes =
        (target, panel) -> painter.paint(target, form, accept);
    int outerCursor = world.mouse.shownMode;
    boolean skipping = world.skipping;
    shown =
        frame ->
            frame.draw(cachedPainting.render(gui, strokes), gui.x, gui.y + parts.screen().top());
    world.mouse.shownMode = parts.things().cursors.find(cursor) == null ? outerCursor : cursor;
    // A question has to be seen, even in a cutscene that is being skipped.
    world.skipping = false;
    try {
      ControlState used = null;
      while (used == null) {
        world.inputWait = new InputWait.Form(gui);
        parts.blocking().frozenTick();
        used = followMouse(gui);
        Input.KeyPress key = input.takeKey();
        if (key != null && used == null) {
          used = type(gui, key, accept, cancel);
        }
      }
      return used;
    } finally {
      shown = null;
      world.mouse.shownMode = outerCursor;
      world.skipping = skipping;
    }
  }

  private @Nullable ControlState followMouse(GuiState gui) {
    controls.hover(gui);
    int wheel = input.takeWheel();
    if (wheel != 0 && gui.hovered instanceof ListBoxState list) {
      if (wheel == Input.WHEEL_UP) {
        controls.lists.scrollUp(list);
      } else {
        controls.lists.scrollDown(list);
      }
    }
    if (input.takeClick() == Input.LEFT && controls.press(gui, Input.LEFT)) {
      return gui.pressed;
    }
    ControlState held = gui.pressed;
    if (input.isButtonDown(Input.LEFT)) {
      return null;
    }
    gui.pressed = null;
    return held == gui.hovered
            && (held instanceof ButtonState || held instanceof InventoryWindowState)
        ? held
        : null;
  }

  private @Nullable ControlState type(
      GuiState gui, Input.KeyPress key, ButtonState accept, ButtonState cancel) {
    if (key.code() == KeyCodes.ENTER) {
      return accept.enabled ? accept : null;
    }
    if (key.code() == KeyCodes.ESCAPE) {
      return cancel;
    }
    for (ControlState control : gui.controls) {
      if (control instanceof TextBoxState box) {
        textBoxInput.edit(box, key);
      } else if (control instanceof ListBoxState list
          && !list.items.isEmpty()
          && (key.code() == KEY_UP || key.code() == KEY_DOWN)) {
        int wanted = list.selected + (key.code() == KEY_UP ? -1 : 1);
        controls.lists.select(list, Math.max(0, Math.min(wanted, list.items.size() - 1)));
        return list;
      }
    }
    return null;
  }
}
