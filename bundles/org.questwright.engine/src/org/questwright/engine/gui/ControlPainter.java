package org.questwright.engine.gui;

import java.util.List;
import org.questwright.engine.asset.Colors;
import org.questwright.engine.asset.Sprites;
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

  ControlPainter(Guis.Parts parts, Controls controls) {
    screen = parts.screen();
    sprites = parts.sprites();
    lettering = parts.lettering();
    translator = parts.translator();
    this.controls = controls;
    dot = screen.scaled(1);
  }

  void textBox(Sketch sketch, TextBoxState box, boolean caret) {
    if (box.border) {
      sketch.frame(box.textColor, box.x, box.y, box.width, box.height, dot);
    }
    sketch.line(
        box,
        box.text,
        box.textColor,
        Alignment.TOP_LEFT,
        box.x + 1 + dot,
        box.y + 1 + dot,
        box.width,
        box.height);
    if (caret) {
      GameFont font = lettering.font(box.font);
      sketch.fill(
          box.textColor,
          box.x + 3 + font.width(box.text),
          box.y + 1 + font.height(),
          screen.scaled(5) + 1,
          dot);
    }
  }

  void listBox(Sketch sketch, ListBoxState list) {
    ListBox definition = list.listBox();
    int inside = list.width - 2 * dot;
    if (list.border) {
      sketch.frame(list.textColor, list.x, list.y, list.width, list.height, dot);
    }
    if (controls.lists.showsArrows(list)) {
      inside -= screen.scaled(ARROWS);
      arrows(sketch, list, list.x + dot + inside);
    }
    int height = controls.lists.rowHeight(list);
    int end = Math.min(list.items.size(), list.top + controls.lists.rowCount(list));
    for (int i = list.top; i < end; i++) {
      int y = list.y + dot + (i - list.top) * height;
      boolean selected = i == list.selected;
      if (selected && list.selectedBackColor > 0) {
        sketch.fill(list.selectedBackColor, list.x + dot, y, inside, height - dot + 1);
      }
      String text =
          definition.isTranslated() ? translator.translate(list.items.get(i)) : list.items.get(i);
      sketch.line(
          list,
          text,
          selected ? list.selectedTextColor : list.textColor,
          list.alignment,
          list.x + dot + 1,
          y + 1,
          inside - 3,
          height - 2 * dot);
    }
  }

  private void arrows(Sketch sketch, ListBoxState list, int left) {
    sketch.fill(list.textColor, left, list.y, dot, list.height);
    sketch.fill(list.textColor, left, list.y + (list.height - 1) / 2, screen.scaled(ARROWS), dot);
    int middle = left + screen.scaled(3) + dot / 2;
    int length = screen.scaled(5);
    for (int row = 0; row <= length; row++) {
      int reach = (row * screen.scaled(2) + length / 2) / length;
      sketch.fill(list.textColor, middle - reach, list.y + 3 + row, 2 * reach + 1, 1);
      sketch.fill(list.textColor, middle - reach, list.y + list.height - 4 - row, 2 * reach + 1, 1);
    }
  }

  void slider(Sketch sketch, SliderState slider) {
    Box bar = controls.sliders.bar(slider);
    if (slider.backgroundImage > 0) {
      tiledBar(sketch, slider, bar);
    } else {
      sketch.fill(Colors.BLACK, bar.x(), bar.y(), bar.width(), bar.height());
      sketch.bevel(Colors.DARK_GREY, Colors.WHITE, bar.x(), bar.y(), bar.width(), bar.height());
    }
    Box handle = controls.sliders.handle(slider);
    if (slider.handleImage > 0) {
      sketch.image(slider.handleImage, handle.x(), handle.y());
    } else {
      sketch.fill(Colors.LIGHT_GREY, handle.x(), handle.y(), handle.width(), handle.height());
      sketch.bevel(
          Colors.WHITE, Colors.BLACK, handle.x(), handle.y(), handle.width(), handle.height());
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
    List<ItemState> items = controls.grids.items(window);
    int columns = window.columns();
    int end = Math.min(items.size(), window.top + columns * window.rows());
    for (int i = Math.max(0, window.top); i < end; i++) {
      int cell = i - window.top;
      sketch.image(
          items.get(i).image,
          window.x + cell % columns * window.cellWidth(),
          window.y + cell / columns * window.cellHeight());
    }
  }
}
