package org.questwright.engine.gui;

import java.util.List;
import org.questwright.engine.asset.Colors;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.script.catalog.AgsVersion;
import org.questwright.engine.text.GameFont;
import org.questwright.engine.text.Lettering;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;
import org.questwright.model.game.Alignment;
import org.questwright.model.game.ListBox;

/** Paints text boxes, list boxes, sliders and inventory windows. */
final class ControlPainter {
  /** The width of a list's column of arrows, in low-resolution pixels. */
  private static final int ARROWS = 7;

  private final Screen screen;
  private final Sprites sprites;
  private final Lettering lettering;
  private final Translator translator;
  private final Controls controls;

  /** The width of a border. */
  private final int dot;

  /** Whether a plain handle has the bar's shade, as since AGS 3.6.3, and not a black one. */
  private final boolean shadesHandles;

  ControlPainter(Guis.Parts parts, Controls controls) {
    shadesHandles =
        AgsVersion.of(parts.game().getSettings().getAgsVersion()).isAtLeast(AgsVersion.of("3.6.3"));
    screen = parts.screen();
    sprites = parts.sprites();
    lettering = parts.lettering();
    translator = parts.translator();
    this.controls = controls;
    dot = screen.scaled(1);
  }

  void textBox(Sketch sketch, TextBoxState box, boolean caret) {
    sketch.trim(box, dot);
    int x = box.x + box.paddingX + controls.lists.margin(box);
    int y = box.y + box.paddingY + controls.lists.margin(box);
    sketch.line(box, box.text, box.textColor, Alignment.TOP_LEFT, x, y, box.width, box.height);
    if (caret) {
      GameFont font = lettering.font(box.font);
      sketch.fill(
          box.textColor,
          x + 2 - dot + font.width(box.text),
          y - dot + font.height(),
          screen.scaled(5) + 1,
          dot);
    }
  }

  void listBox(Sketch sketch, ListBoxState list) {
    ListBox definition = list.listBox();
    int margin = controls.lists.margin(list);
    int left = list.x + margin + list.paddingX;
    int right = list.x + list.width - margin - list.paddingX;
    sketch.trim(list, dot);
    if (controls.lists.showsArrows(list)) {
      right = list.x + list.width - margin - screen.scaled(ARROWS);
      arrows(sketch, list, right);
    }
    int inside = right - left;
    int height = controls.lists.rowHeight(list);
    int end = Math.min(list.items.size(), list.top + controls.lists.rowCount(list));
    for (int i = list.top; i < end; i++) {
      int y = list.y + margin + list.paddingY + (i - list.top) * height;
      boolean selected = i == list.selected;
      if (selected && list.selectedBackColor > 0) {
        sketch.fill(list.selectedBackColor, left, y, inside, height - dot + 1);
      }
      String text =
          definition.isTranslated() ? translator.translate(list.items.get(i)) : list.items.get(i);
      sketch.line(
          list,
          text,
          selected ? list.selectedTextColor : list.textColor,
          list.alignment,
          left + 1,
          y + 1,
          inside - 3,
          height - 2 * dot);
    }
  }

  private void arrows(Sketch sketch, ListBoxState list, int left) {
    sketch.fill(list.borderColor(), left, list.y, dot, list.height);
    sketch.fill(
        list.borderColor(), left, list.y + (list.height - 1) / 2, screen.scaled(ARROWS), dot);
    int middle = left + screen.scaled(3) + dot / 2;
    int length = screen.scaled(5);
    for (int row = 0; row <= length; row++) {
      int reach = (row * screen.scaled(2) + (length + 1) / 2) / length;
      sketch.fill(list.borderColor(), middle - reach, list.y + 3 + row, 2 * reach + 1, 1);
      sketch.fill(
          list.borderColor(), middle - reach, list.y + list.height - 4 - row, 2 * reach + 1, 1);
    }
  }

  void slider(Sketch sketch, SliderState slider) {
    Box bar = controls.sliders.bar(slider);
    if (slider.backgroundImage > 0) {
      tiledBar(sketch, slider, bar);
    } else {
      sketch.fill(slider.backgroundColor, bar.x(), bar.y(), bar.width(), bar.height());
      sketch.bevel(
          slider.shadeColor, slider.borderColor(), bar.x(), bar.y(), bar.width(), bar.height());
    }
    Box handle = controls.sliders.handle(slider);
    if (slider.handleImage > 0) {
      sketch.image(slider.handleImage, handle.x(), handle.y());
    } else {
      sketch.fill(slider.handleColor, handle.x(), handle.y(), handle.width(), handle.height());
      sketch.bevel(
          slider.borderColor(),
          shadesHandles ? slider.shadeColor : Colors.BLACK,
          handle.x(),
          handle.y(),
          handle.width(),
          handle.height());
    }
  }

  /** Repeats the bar's sprite as often as it fits whole, and at least once. */
  private void tiledBar(Sketch sketch, SliderState slider, Box bar) {
    int image = slider.backgroundImage;
    int width = sprites.width(image);
    int height = sprites.height(image);
    int count = slider.isHorizontal() ? (bar.width() - 1) / width : (bar.height() - 1) / height;
    for (int i = 0; i < Math.max(1, count); i++) {
      if (slider.isHorizontal()) {
        sketch.image(image, bar.x() + i * width, slider.y + slider.height / 2 - height / 2);
      } else {
        sketch.image(image, slider.x + slider.width / 2 - width / 2, bar.y() + i * height);
      }
    }
  }

  void inventory(Sketch sketch, InventoryWindowState window) {
    sketch.trim(window, 1);
    List<ItemState> items = controls.grids.items(window);
    int columns = window.columns();
    int end = Math.min(items.size(), window.top + columns * window.rows());
    for (int i = Math.max(0, window.top); i < end; i++) {
      int cell = i - window.top;
      sketch.image(
          items.get(i).image,
          window.x + window.insetX() + cell % columns * window.cellWidth(),
          window.y + window.insetY() + cell / columns * window.cellHeight());
    }
  }
}
