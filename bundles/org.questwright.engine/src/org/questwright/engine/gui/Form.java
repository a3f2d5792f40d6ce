package org.questwright.engine.gui;

import java.util.ArrayList;
import java.util.List;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.TextBoxState;
import org.questwright.engine.world.TextControlState;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.ListBox;

/** Lays out one of the engine's built-in dialog boxes, row by row, in the game's normal font. */
final class Form {
  final GuiState gui = new GuiState(GameFactory.eINSTANCE.createPanel(), List.of());
  final FormPainter.Tones tones;
  private final Screen screen;
  private final TextRenderer textRenderer;
  private final int font;
  private final int gap;
  private final int inside;

  Form(Guis.Parts parts) {
    screen = parts.screen();
    textRenderer = parts.lettering();
    font = parts.world().options.normalFont;
    tones = FormPainter.Tones.of(parts.colors());
    gap = screen.scaled(4);
    gui.width = Math.min(screen.width(), Math.max(screen.scaled(200), 18 * lineHeight()));
    gui.height = 2 * gap;
    gui.x = (screen.width() - gui.width) / 2;
    inside = gui.width - 4 * gap;
  }

  void label(String text) {
    LabelState label =
        (LabelState) ControlState.of(GameFactory.eINSTANCE.createLabel(), gui, List.of());
    label.text = text;
    addRow(label, textRenderer.wrap(font, text, inside).lines().size() * (lineHeight() + 1));
  }

  TextBoxState textBox() {
    TextBoxState box =
        (TextBoxState) ControlState.of(GameFactory.eINSTANCE.createTextBox(), gui, List.of());
    addRow(box, textRenderer.font(font).lineHeight() + screen.scaled(5));
    return box;
  }

  ListBoxState list(List<SaveSlots.Slot> slots) {
    ListBox definition = GameFactory.eINSTANCE.createListBox();
    definition.setTranslated(false);
    definition.setSelectedTextColor(tones.text());
    definition.setSelectedBackgroundColor(tones.accent());
    ListBoxState list = (ListBoxState) ControlState.of(definition, gui, List.of());
    slots.forEach(slot -> list.insert(list.items.size(), slot.description(), slot.number()));
    int row = lineHeight() + screen.scaled(2);
    addRow(list, Math.max(2, Math.min(8, screen.height() * 2 / 5 / row)) * row + screen.scaled(2));
    return list;
  }

  /** Adds a grid for the player's items, with cells of a size. */
  InventoryWindowState items(int cellWidth, int cellHeight) {
    InventoryWindowState window =
        (InventoryWindowState)
            ControlState.of(GameFactory.eINSTANCE.createInventoryWindow(), gui, List.of());
    window.itemWidth = cellWidth;
    window.itemHeight = cellHeight;
    addRow(window, Math.max(1, Math.min(3, screen.height() / 2 / cellHeight)) * cellHeight);
    return window;
  }

  /** Adds a row of buttons that ends at the right. */
  List<ButtonState> buttons(String... texts) {
    List<ButtonState> row = new ArrayList<>();
    int right = 2 * gap + inside;
    int height = textRenderer.font(font).lineHeight() + screen.scaled(6);
    for (int i = texts.length - 1; i >= 0; i--) {
      ButtonState button =
          (ButtonState) ControlState.of(GameFactory.eINSTANCE.createButton(), gui, List.of());
      button.text = texts[i];
      int width = textRenderer.font(font).width(texts[i]) + 3 * gap;
      right -= width;
      add(button, right, width, height);
      right -= gap;
      row.add(0, button);
    }
    grow(height + gap);
    return row;
  }

  private void addRow(ControlState control, int height) {
    add(control, 2 * gap, inside, height);
    grow(height);
  }

  private void add(ControlState control, int x, int width, int height) {
    control.x = x;
    control.y = gui.height;
    control.width = width;
    control.height = height;
    if (control instanceof TextControlState text) {
      text.font = font;
      text.textColor = tones.text();
    }
    gui.controls.add(control);
  }

  private void grow(int height) {
    gui.height += height + gap;
    gui.y = Math.max(0, (screen.height() - gui.height) / 2);
  }

  private int lineHeight() {
    return textRenderer.font(font).height();
  }
}
