package org.questwright.gameplay;

import org.questwright.model.game.Button;
import org.questwright.model.game.Control;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.InventoryWindow;
import org.questwright.model.game.Label;
import org.questwright.model.game.ListBox;
import org.questwright.model.game.Panel;

/**
 * Adds GUIs to a {@link TestGame}. All start hidden.
 *
 * <ul>
 *   <li>gPanel is at 20,30, 200x100, blue with a yellow border. On the screen it has bText at 30,40
 *       (40x12), bIcon at 80,40 (sprites 1, 2 and 3), lNote at 30,70 (60x20), tName at 30,100
 *       (60x12), lRows at 120,40 (50x34, four rows), sLevel at 120,80 (54x9, 0 to 10) and wItems at
 *       120,95 (two by two cells of 30x15).
 *   <li>gModal is at 200,110, 100x40, green, and in front.
 * </ul>
 */
public final class TestGuis {
  static final int PANEL = 0x0000A0;
  static final int MODAL = 0x00A000;
  static final int BUTTON_TEXT = 0xFF5050;
  static final int LABEL_TEXT = 0xA05000;
  static final int TYPED_TEXT = 0x50FF50;
  static final int SELECTED_ROW = 0xFF50FF;

  private static final GameFactory MAKE = TestGame.MAKE;

  private TestGuis() {}

  public static TestGame add(TestGame test) {
    Panel panel = panel(test, "gPanel", 20, 30, 200, 100, 1);
    panel.setBorderColor(14);
    Button text = place(panel, MAKE.createButton(), "bText", 10, 10, 40, 12);
    text.setText("OK");
    text.setTextColor(12);
    Button icon = place(panel, MAKE.createButton(), "bIcon", 60, 10, 10, 20);
    icon.setImage(1);
    icon.setMouseOverImage(2);
    icon.setPushedImage(3);
    Label label = place(panel, MAKE.createLabel(), "lNote", 10, 40, 60, 20);
    label.setText("Note");
    label.setTextColor(6);
    place(panel, MAKE.createTextBox(), "tName", 10, 70, 60, 12).setTextColor(10);
    ListBox list = place(panel, MAKE.createListBox(), "lRows", 100, 10, 50, 34);
    list.setTextColor(11);
    list.setSelectedBackgroundColor(13);
    place(panel, MAKE.createSlider(), "sLevel", 100, 50, 54, 9);
    InventoryWindow window = place(panel, MAKE.createInventoryWindow(), "wItems", 100, 65, 60, 30);
    window.setItemWidth(30);
    window.setItemHeight(15);
    panel(test, "gModal", 200, 110, 100, 40, 2).setVisibility(GuiVisibility.MODAL);
    return test;
  }

  /** Adds a hidden GUI of one colour, in front of the others. */
  public static Panel panel(
      TestGame test, String name, int x, int y, int width, int height, int color) {
    Panel panel = TestGame.named(MAKE.createPanel(), test.game.getGuis().size(), name);
    panel.setX(x);
    panel.setY(y);
    panel.setWidth(width);
    panel.setHeight(height);
    panel.setBackgroundColor(color);
    panel.setBorderColor(color);
    panel.setZOrder(panel.getNumber());
    panel.setVisible(false);
    test.game.getGuis().add(panel);
    return panel;
  }

  public static <T extends Control> T place(
      Panel panel, T control, String name, int x, int y, int width, int height) {
    TestGame.named(control, panel.getControls().size(), name);
    control.setX(x);
    control.setY(y);
    control.setWidth(width);
    control.setHeight(height);
    control.setZOrder(control.getNumber());
    panel.getControls().add(control);
    return control;
  }
}
