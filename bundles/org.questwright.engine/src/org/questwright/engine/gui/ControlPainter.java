package org.questwright.engine.gui;

import java.util.List;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.World;
import org.questwright.model.game.Alignment;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * Paints the backgrounds and borders of controls, and the contents of all but buttons and lists.
 */
final class ControlPainter {
  /** The gap between a text box's text and its caret. */
  private static final int CARET_GAP = 3;

  private final World world;
  private final Sprites sprites;
  private final TextRenderer textRenderer;
  private final Controls controls;
  private final Compatibility compatibility;
  private final TextPlacing placing;

  /** The size of a low-resolution pixel. */
  private final int dot;

  ControlPainter(Guis.Parts parts, Controls controls) {
    world = parts.world();
    sprites = parts.sprites();
    textRenderer = parts.lettering();
    this.controls = controls;
    compatibility = new Compatibility(parts.game());
    placing = new TextPlacing(parts.game());
    dot = parts.screen().scaled(1);
  }

  /** Draws the background and the border of a control, as far as it has them. */
  void frame(CachedPainting cachedPainting, ControlState control) {
    if (control.solid) {
      cachedPainting.fill(
          control.backgroundColor, control.x, control.y, control.width, control.height);
    }
    if (control.border) {
      boolean list = control instanceof ListBoxState;
      int grain =
          !compatibility.has(Quirk.STYLED_CONTROLS) && (list || control instanceof TextBoxState)
              ? dot
              : 1;
      int beyond = list && !compatibility.has(Quirk.TIDY_LISTS) ? dot - 1 : 0;
      int thickness =
          Math.min(control.borderWidth * grain, Math.min(control.width, control.height));
      cachedPainting.frame(
          control.borderColor(),
          control.x,
          control.y,
          control.width + beyond,
          control.height + beyond,
          thickness);
    }
  }

  void label(CachedPainting cachedPainting, LabelState label, String text) {
    frame(cachedPainting, label);
    if (!text.isEmpty()) {
      if (compatibility.has(Quirk.STYLED_CONTROLS) && world.options.clipControls) {
        cachedPainting.clip(Box.inside(label));
      }
      cachedPainting.ink(label.textColor, label.outlineColor);
      cachedPainting.paragraph(label, text, Box.inside(label));
    }
  }

  void textBox(CachedPainting cachedPainting, TextBoxState box, boolean caret) {
    frame(cachedPainting, box);
    boolean reversed = cachedPainting.isReversed(box);
    Alignment alignment =
        reversed && !compatibility.has(Quirk.STYLED_CONTROLS) ? Alignment.TOP_RIGHT : box.alignment;
    Box area = textArea(box, caret ? 5 * dot + CARET_GAP : 0, reversed);
    cachedPainting.ink(box.textColor, box.outlineColor);
    cachedPainting.line(box, box.text, alignment, area);
    if (caret) {
      GameFont font = textRenderer.font(box.font);
      int width = font.width(box.text);
      int left = area.x() + placing.across(alignment, area.width(), width);
      int top = area.y() + placing.down(alignment, area.height(), placing.height(font, box.text));
      // Before AGS 3.6.1, the caret was placed from the box's edge and not from the text.
      int gap = compatibility.has(Quirk.REVERSES_TRANSLATED) ? CARET_GAP - 1 : CARET_GAP - 1 - dot;
      int thickness = compatibility.has(Quirk.STYLED_CONTROLS) ? 1 : dot;
      cachedPainting.fill(
          box.textColor,
          reversed ? left - CARET_GAP - 5 * dot : left + width + gap,
          top + font.height() - thickness,
          5 * dot + 1,
          thickness);
    }
  }

  /** Before AGS 3.6.3, the text leaves room for a border that is hidden, and none for the caret. */
  private Box textArea(TextBoxState box, int caretRoom, boolean reversed) {
    if (compatibility.has(Quirk.STYLED_CONTROLS)) {
      Box inside = Box.inside(box);
      return new Box(
          inside.x() + (reversed ? caretRoom : 0),
          inside.y(),
          inside.width() - caretRoom,
          inside.height());
    }
    int across = box.paddingX + dot * box.borderWidth;
    int down = box.paddingY + dot * box.borderWidth;
    return new Box(box.x + across, box.y + down, box.width - across, box.height - 2 * down);
  }

  void slider(CachedPainting cachedPainting, SliderState slider) {
    Box bar = controls.sliders.bar(slider);
    if (slider.backgroundImage > 0) {
      tiledBar(cachedPainting, slider, bar);
    } else {
      cachedPainting.fill(slider.backgroundColor, bar.x(), bar.y(), bar.width(), bar.height());
      cachedPainting.bevel(
          slider.shadeColor, slider.borderColor(), bar.x(), bar.y(), bar.width(), bar.height());
      cachedPainting.fill(slider.borderColor(), bar.x(), bar.y() + bar.height() - 1, 1, 1);
    }
    Box handle = controls.sliders.handle(slider);
    if (controls.sliders.hasHandleImage(slider)) {
      cachedPainting.image(slider.handleImage, handle.x(), handle.y());
    } else {
      cachedPainting.fill(
          slider.handleColor, handle.x(), handle.y(), handle.width(), handle.height());
      cachedPainting.bevel(
          slider.borderColor(),
          // Before AGS 3.6.3, a handle was shaded with black.
          compatibility.has(Quirk.STYLED_CONTROLS) ? slider.shadeColor : Colors.BLACK,
          handle.x(),
          handle.y(),
          handle.width(),
          handle.height());
    }
  }

  /** Repeats the bar's sprite as often as it fits whole, and at least once. */
  private void tiledBar(CachedPainting cachedPainting, SliderState slider, Box bar) {
    int image = slider.backgroundImage;
    int width = sprites.width(image);
    int height = sprites.height(image);
    int count = slider.isHorizontal() ? (bar.width() - 1) / width : (bar.height() - 1) / height;
    for (int i = 0; i < Math.max(1, count); i++) {
      if (slider.isHorizontal()) {
        cachedPainting.image(image, bar.x() + i * width, slider.y + slider.height / 2 - height / 2);
      } else {
        cachedPainting.image(image, slider.x + slider.width / 2 - width / 2, bar.y() + i * height);
      }
    }
  }

  void inventory(CachedPainting cachedPainting, InventoryWindowState window) {
    frame(cachedPainting, window);
    List<ItemState> items = controls.grids.items(window);
    int columns = window.columns();
    int end = Math.min(items.size(), window.top + columns * window.rows());
    for (int i = Math.max(0, window.top); i < end; i++) {
      int cell = i - window.top;
      cachedPainting.image(
          items.get(i).image,
          window.x + window.insetX() + cell % columns * window.cellWidth(),
          window.y + window.insetY() + cell / columns * window.cellHeight());
    }
  }
}
