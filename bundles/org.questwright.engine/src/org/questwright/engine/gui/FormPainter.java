package org.questwright.engine.gui;

import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Alignment;

/** Paints the engine's built-in dialog boxes: flat, with light text on dark grey. */
final class FormPainter {
  /** The colour numbers of a dialog, which an 8-bit game takes from its palette. */
  record Tones(int panel, int well, int face, int edge, int accent, int text) {
    static Tones of(Colors colors) {
      return new Tones(
          colors.number(40, 48, 64),
          colors.number(16, 20, 32),
          colors.number(64, 76, 96),
          colors.number(128, 144, 168),
          colors.number(32, 112, 144),
          colors.number(240, 240, 232));
    }
  }

  private final World world;
  private final ControlPainter controls;
  private final ListPainter lists;
  private final int dot;

  FormPainter(Guis.Parts parts, Controls controls) {
    world = parts.world();
    this.controls = new ControlPainter(parts, controls);
    lists = new ListPainter(parts, controls.lists);
    dot = parts.screen().scaled(1);
  }

  /** Paints a form, with the button that Enter stands for picked out. */
  void paint(CachedPainting cachedPainting, Form form, ButtonState preferred) {
    GuiState gui = form.gui;
    Tones tones = form.tones;
    cachedPainting.fill(tones.panel(), 0, 0, gui.width, gui.height);
    cachedPainting.frame(tones.edge(), 0, 0, gui.width, gui.height, dot);
    cachedPainting.fill(tones.accent(), dot, dot, gui.width - 2 * dot, 2 * dot);
    for (ControlState control : gui.controls) {
      if (control instanceof ButtonState button) {
        button(cachedPainting, tones, button, button == preferred);
      } else if (control instanceof LabelState label) {
        label.alignment = world.options.rightToLeft ? Alignment.TOP_RIGHT : Alignment.TOP_LEFT;
        cachedPainting.ink(label.textColor, label.outlineColor);
        cachedPainting.paragraph(label, label.text, Box.inside(label));
      } else {
        well(cachedPainting, tones, control);
      }
    }
  }

  private void button(
      CachedPainting cachedPainting, Tones tones, ButtonState button, boolean preferred) {
    int face = preferred && button.enabled ? tones.accent() : tones.face();
    cachedPainting.fill(
        button.isPushed() ? tones.well() : face, button.x, button.y, button.width, button.height);
    cachedPainting.frame(
        button.gui.hovered == button ? tones.text() : tones.edge(),
        button.x,
        button.y,
        button.width,
        button.height,
        dot);
    cachedPainting.ink(button.enabled ? tones.text() : tones.edge(), button.outlineColor);
    cachedPainting.line(
        button,
        button.text,
        Alignment.CENTER,
        new Box(button.x, button.y, button.width, button.height));
  }

  private void well(CachedPainting cachedPainting, Tones tones, ControlState control) {
    cachedPainting.clip(control.x, control.y, control.width, control.height);
    cachedPainting.fill(
        control instanceof InventoryWindowState ? world.variables.inventoryColor : tones.well(),
        control.x,
        control.y,
        control.width,
        control.height);
    if (control instanceof TextBoxState box) {
      controls.textBox(cachedPainting, box, true);
    } else if (control instanceof ListBoxState list) {
      lists.paint(cachedPainting, list);
    } else if (control instanceof InventoryWindowState window) {
      controls.inventory(cachedPainting, window);
    }
    cachedPainting.unclip();
    cachedPainting.frame(tones.edge(), control.x, control.y, control.width, control.height, dot);
  }
}
