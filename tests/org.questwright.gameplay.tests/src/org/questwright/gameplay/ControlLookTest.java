package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.model.game.Button;
import org.questwright.model.game.ButtonColorStyle;
import org.questwright.model.game.Control;
import org.questwright.model.game.InventoryWindow;
import org.questwright.model.game.Panel;
import org.questwright.model.game.Slider;
import org.questwright.model.game.TextBoxKeys;

/** The colours, borders and padding that scripts give controls since AGS 3.6.3. */
public class ControlLookTest {
  private final TestGame game = TestGuis.add(new TestGame());

  @Before
  public void useTheNewest() {
    game.settings.setAgsVersion("3.6.3");
  }

  @Test
  public void aLabelTakesABackgroundAndABorder() {
    try (Play play =
        show(
            "lNote.SolidBackground = true; lNote.BackgroundColor = 4; lNote.ShowBorder = true;"
                + " lNote.BorderColor = 5; lNote.BorderWidth = 3;")) {
      assertEquals("33,73 54x14", play.bounds(0xA00000));
      assertEquals("30,70 60x20", play.bounds(0xA000A0));
    }
  }

  @Test
  public void aFlatButtonChangesColourUnderTheMouse() {
    try (Play play =
        show(
            "bText.ColorStyle = eGUIButtonDynamicFlat; bText.MouseOverBackgroundColor = 4;"
                + " bText.MouseOverBorderColor = 5;")) {
      assertEquals("none", play.bounds(0xA00000));
      assertEquals("31,41 38x10", play.point(32, 42).ticks(1).bounds(0xA00000));
      assertEquals("30,40 40x12", play.bounds(0xA000A0));
    }
  }

  @Test
  public void paddingLeavesFewerCellsAndListsAreSorted() {
    try (Play play =
        show(
"""
wItems.PaddingX = 1; lRows.AddItem("b"); lRows.AddItem("C"); lRows.AddItem("a");
lRows.SortItems(eCaseInsensitive, eSortDescending);
Log("%d %s%s%s", wItems.ItemsPerRow, lRows.Items[0], lRows.Items[1], lRows.Items[2]);
""")) {
      assertEquals("1 Cba", play.log());
    }
  }

  @Test
  public void whatTakesNoClicksIsFoundOnlyOnRequest() {
    try (Play play =
        show(
"""
bText.Clickable = false;
Log("%d %d", GUIControl.GetAtScreenXY(32, 42) == null, GUIControl.GetAtScreenXY(32, 42, eHit_Any, eHit_Any) == bText);
gPanel.Clickable = false;
Log("%d %d", GUI.GetAtScreenXY(32, 42) == null, GUI.GetAtScreenXY(32, 42, eHit_Any) == gPanel);
""")) {
      assertEquals("1 1, 1 1", play.log());
    }
  }

  @Test
  public void theModelGivesControlsTheirLookInAnyVersion() {
    game.settings.setAgsVersion("3.2.1");
    List<Control> controls = ((Panel) game.game.getGuis().get(0)).getControls();
    Button button = (Button) controls.get(0);
    button.setText(" ");
    button.setBackgroundColor(4);
    button.setBorderWidth(2);
    button.setColorStyle(ButtonColorStyle.FLAT);
    button.setMouseOverBackgroundColor(3);
    InventoryWindow window = (InventoryWindow) controls.get(6);
    window.setBorder(true);
    window.setBorderColor(5);
    ((Slider) controls.get(5)).setHandleColor(2);
    try (Play play = show("")) {
      assertEquals("32,42 36x8", play.bounds(0xA00000));
      assertEquals("120,95 60x30", play.bounds(0xA000A0));
      assertEquals("121,80 3x10", play.bounds(0x00A000));
      assertEquals("32,42 36x8", play.point(32, 42).ticks(1).bounds(0x00A0A0));
    }
  }

  @Test
  public void paddedTextIsCutOffAtThePadding() {
    game.settings.setClipControls(true);
    try (Play play = show("lNote.Text = \"a[a[a\"; lNote.PaddingY = 5; lNote.Height = 19;")) {
      assertEquals("30,75 3x9", play.bounds(TestGuis.LABEL_TEXT));
    }
  }

  @Test
  public void aTextBoxAlignsItsTextAndLeavesRoomForTheCaret() {
    try (Play play =
        show(
            "tName.ShowBorder = false; tName.Text = \"a\"; tName.TextAlignment ="
                + " eAlignBottomRight;")) {
      assertEquals("77,105 12x6", play.bounds(TestGuis.TYPED_TEXT));
    }
  }

  @Test
  public void onlyTheFirstTextBoxTakesKeysAndKeepsThoseThatTheGameSays() {
    TestGuis.place(
        (Panel) game.game.getGuis().get(0), TestGame.MAKE.createTextBox(), "tOther", 0, 0, 60, 9);
    game.settings.setTextBoxKeys(TextBoxKeys.TEXT);
    game.global(
        "function on_key_press(eKeyCode key) { Log(\"%d %s.%s\", key, tName.Text, tOther.Text); }");
    try (Play play = show("Expect(GUI.GetActiveTextInputControl() == tName, true);")) {
      assertEquals("8 a.", play.type("ab").press(Key.BACKSPACE).log());
      play.world().options.textBoxKeys = TextBoxKeys.ALL;
      assertEquals("", play.press(Key.ESCAPE).log());
    }
  }

  @Test
  public void buttonsCanIgnoreTheRightMouseButton() {
    game.settings.setLeftButtonOnly(true);
    game.global("function bText_Click(GUIControl* c, MouseButton b) { Log(\"%d\", b); }");
    try (Play play = show("")) {
      assertEquals("1", play.click(32, 42).click(InputEvent.MouseButton.RIGHT).ticks(1).log());
    }
  }

  @Test
  public void scriptsPlaceAndMarkTheHotspotOfAnItem() {
    game.settings.setCenterItemCursors(false);
    try (Play play =
        show(
"""
gPanel.Visible = false; player.AddInventory(iKey); player.ActiveInventory = iKey; oBall.Visible = false;
Point* p = Mouse.GetModeHotspot(eModeUseinv); Log("%d,%d", p.x, p.y);
iKey.CursorHotspotX = 3; iKey.CursorHotspotY = 4;
Game.InventoryCursorHotspotColor = 4; Game.InventoryCursorHotspotCrossColor = 5;
""")) {
      assertEquals("0,0", play.log());
      assertEquals("47,26 10x20", play.point(50, 30).bounds(TestGame.GREEN));
      assertEquals("49,29 3x3", play.bounds(0xA000A0));
      assertEquals("50,30 1x1", play.bounds(0xA00000));
    }
  }

  private Play show(String statements) {
    return game.onStart("gPanel.Visible = true; " + statements).show().ticks(2);
  }
}
