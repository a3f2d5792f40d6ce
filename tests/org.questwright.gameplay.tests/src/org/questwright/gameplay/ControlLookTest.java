package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Before;
import org.junit.Test;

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

  private Play show(String statements) {
    return game.onStart("gPanel.Visible = true; " + statements).show().ticks(2);
  }
}
