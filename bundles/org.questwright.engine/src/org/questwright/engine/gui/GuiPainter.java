package org.questwright.engine.gui;

import org.questwright.engine.asset.Sprites;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.GuiAlphaStyle;
import org.questwright.model.game.Sprite;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Paints a GUI of the game's, with its controls. */
final class GuiPainter {
  private final World world;
  private final Screen screen;
  private final Sprites sprites;
  private final LabelMacros macros;
  private final Controls controls;
  private final ButtonPainter buttons;
  private final ListPainter lists;
  private final ControlPainter others;
  private final Compatibility compatibility;

  /** Whether controls are as translucent as their GUI's background sprite. */
  private final boolean classicAlpha;

  GuiPainter(Guis.Parts parts, Controls controls, LabelMacros macros) {
    world = parts.world();
    screen = parts.screen();
    sprites = parts.sprites();
    this.macros = macros;
    this.controls = controls;
    buttons = new ButtonPainter(parts);
    lists = new ListPainter(parts, controls.lists);
    compatibility = new Compatibility(parts.game());
    others = new ControlPainter(parts, controls);
    classicAlpha = parts.game().getSettings().getGuiAlphaStyle() == GuiAlphaStyle.CLASSIC;
  }

  void paint(CachedPainting cachedPainting, GuiState gui) {
    int background = gui.backgroundColor;
    int border = gui.borderColor;
    if (background != 0) {
      cachedPainting.fill(background, 0, 0, gui.width, gui.height);
    }
    if (border != background) {
      cachedPainting.frame(
          border == 0 ? Colors.BLACK : border, 0, 0, gui.width, gui.height, screen.scaled(1));
    }
    if (gui.backgroundImage > 0 && sprites.exists(gui.backgroundImage)) {
      cachedPainting.image(gui.backgroundImage, 0, 0);
    }
    DisabledGuiStyle style = world.options.disabledGuiStyle;
    for (int i = 0; i < gui.controls.size(); i++) {
      ControlState control = gui.controls.get(i);
      boolean disabled = (!control.enabled || controls.shownDisabled) && control != gui.awaited;
      if (control.visible
          && control.transparency < 100
          && (control.width > 0 && control.height > 0
              || !compatibility.has(Quirk.SKIPS_EMPTY_CONTROLS))
          && !(disabled && style == DisabledGuiStyle.HIDE_CONTROLS)) {
        paintWithin(
            cachedPainting, control, disabled, disabled && style == DisabledGuiStyle.GREY_OUT);
      }
    }
    Sprite backdrop =
        classicAlpha && gui.backgroundImage > 0 ? sprites.definition(gui.backgroundImage) : null;
    if (backdrop != null && backdrop.isAlphaChannel()) {
      cachedPainting.takeAlpha(gui.backgroundImage);
    }
  }

  private void paintWithin(
      CachedPainting cachedPainting, ControlState control, boolean disabled, boolean grey) {
    // A slider's handle may stick out.
    boolean clipped = world.options.clipControls && !(control instanceof SliderState);
    if (control.transparency > 0) {
      cachedPainting.beginSheet();
    }
    if (clipped) {
      cachedPainting.clip(control.x, control.y, control.width, control.height);
    }
    paint(cachedPainting, control, disabled, grey);
    if (clipped) {
      cachedPainting.unclip();
    }
    if (control.transparency > 0) {
      cachedPainting.endSheet(control.transparency);
    }
  }

  private void paint(
      CachedPainting cachedPainting, ControlState control, boolean disabled, boolean grey) {
    if (control instanceof ButtonState button) {
      buttons.paint(cachedPainting, button, grey);
    } else if (control instanceof LabelState label) {
      others.label(cachedPainting, label, macros.expand(label));
    } else if (control instanceof TextBoxState box) {
      others.textBox(cachedPainting, box, !disabled);
    } else if (control instanceof ListBoxState list) {
      others.frame(cachedPainting, list);
      lists.paint(cachedPainting, list);
    } else if (control instanceof SliderState slider) {
      others.slider(cachedPainting, slider);
    } else if (control instanceof InventoryWindowState window) {
      others.inventory(cachedPainting, window);
      if (grey && world.variables.inventoryGreysOut == 1) {
        cachedPainting.greyOut(window.x, window.y, window.width, window.height);
      }
    }
  }
}
