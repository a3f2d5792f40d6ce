package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.questwright.engine.world.TextBoxState;
import org.questwright.model.game.Button;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.OutlineStyle;
import org.questwright.model.game.Panel;
import org.questwright.script.runtime.ScriptError;

/** What GUIs do in one version of AGS and not in another. */
public class GuiVersionsTest {
  private static final int PURPLE = 0xA000A0;

  private TestGame game = TestGuis.add(new TestGame());

  @Test
  public void aLabelLetsClicksThroughBefore363() {
    for (String version : List.of("3.2.1", "3.6.3")) {
      game = TestGuis.add(new TestGame());
      game.global("function gPanel_Click(GUI* g, MouseButton b) { Log(\"panel\"); }");
      try (Play play = show(version, "")) {
        assertEquals(version.equals("3.6.3") ? "" : "panel", play.click(35, 75).ticks(1).log());
      }
    }
  }

  @Test
  public void aListSelectsItsFirstItemBefore363() {
    String script = "lRows.AddItem(\"a\"); Log(\"%d\", lRows.SelectedIndex);";
    assertEquals("0", logOf("3.6.2", script));
    assertEquals("-1", logOf("3.6.3", script));
  }

  @Test
  public void rowsMayCoverTheBorderBefore363() {
    String script = "lRows.Height = 32; Log(\"%d\", lRows.RowCount);";
    assertEquals("4", logOf("3.2.1", script));
    assertEquals("3", logOf("3.6.3", script));
  }

  @Test
  public void aListThatFitsScrollsToItsTopSince36() {
    String script =
        "lRows.AddItem(\"a\"); lRows.AddItem(\"b\"); lRows.TopItem = 1; Wait(1); Log(\"%d\","
            + " lRows.TopItem);";
    assertEquals("1", logOf("3.5.1", script));
    assertEquals("0", logOf("3.6.0", script));
  }

  @Test
  public void theColumnOfArrowsIsAPixelNarrowerSince363() {
    String script = "int n; while (n < 5) { lRows.AddItem(\"\"); n++; } lRows.SelectedIndex = 0;";
    assertEquals("121,41 41x8", boundsOf("3.6.2", script, TestGuis.SELECTED_ROW));
    assertEquals("121,41 42x8", boundsOf("3.6.3", script, TestGuis.SELECTED_ROW));
  }

  @Test
  public void aLineThatStartsOnALabelsLastRowIsLeftOutSince362() {
    String script = "lNote.Text = \"a[a\"; lNote.Height = 7;";
    assertEquals("30,70 3x11", boundsOf("3.6.1", script, TestGuis.LABEL_TEXT));
    assertEquals("30,70 3x5", boundsOf("3.6.2", script, TestGuis.LABEL_TEXT));
  }

  @Test
  public void aMacroAtTheEndNeedsNoClosingSignBefore363() {
    String script = "lNote.Text = \"@score\";";
    assertEquals("30,70 3x5", boundsOf("3.6.2", script, TestGuis.LABEL_TEXT));
    assertEquals("30,70 23x5", boundsOf("3.6.3", script, TestGuis.LABEL_TEXT));
  }

  @Test
  public void anInvisibleGuiTakesClicksExceptIn350() {
    String script = "gPanel.Transparency = 100; Log(\"%d\", GUI.GetAtScreenXY(25, 35) == gPanel);";
    assertEquals(
        List.of("1", "0", "1"),
        Stream.of("3.4.1", "3.5.0", "3.5.1").map(version -> logOf(version, script)).toList());
  }

  @Test
  public void theCaretIsAPixelFurtherRightSince361() {
    String script = "tName.ShowBorder = false;";
    assertEquals("33,107 6x1", boundsOf("3.6.0", script, TestGuis.TYPED_TEXT));
    assertEquals("34,107 6x1", boundsOf("3.6.1", script, TestGuis.TYPED_TEXT));
  }

  @Test
  public void aBracketCanBeTypedSince36() {
    for (String version : List.of("3.5.1", "3.6.0")) {
      game = TestGuis.add(new TestGame());
      try (Play play = show(version, "")) {
        TextBoxState box = (TextBoxState) play.type("a[").world().guis.get(0).control(3);
        assertEquals(version.equals("3.6.0") ? "a[" : "a", box.text);
      }
    }
  }

  @Test
  public void anAwaitedButtonKeepsItsLookSince362() {
    for (String version : List.of("3.6.1", "3.6.2")) {
      game = TestGuis.add(new TestGame());
      game.settings.setDisabledGuiStyle(DisabledGuiStyle.HIDE_GUIS);
      try (Play play =
          show(version, "oBall.Visible = false; bIcon.Animate(TALK, 0, 20, eOnce, eBlock);")) {
        assertEquals(version.equals("3.6.2") ? "80,40 10x20" : "none", play.bounds(TestGame.GREEN));
      }
    }
  }

  @Test
  public void aButtonThatIsOnlyADecorationIsNotGreyedSince363() {
    for (String version : List.of("3.6.2", "3.6.3")) {
      game = TestGuis.add(new TestGame());
      ((Button) ((Panel) game.game.getGuis().get(0)).getControls().get(1))
          .setClickAction(ClickAction.NONE);
      try (Play play = show(version, "bIcon.Clickable = false; bIcon.Enabled = false;")) {
        assertEquals(version.equals("3.6.3"), play.pixel(80, 40) == TestGame.RED);
      }
    }
  }

  @Test
  public void whatStopsAnEarlierVersionIsCorrectedByALaterOne() {
    corrects("3.4.1", "3.5.0", "mouse.SetBounds(-5, 10, 900, 5); Log(\"%d\", mouse.y);", "10");
    corrects(
        "3.4.1",
        "3.5.0",
        "player.ActiveInventory = iCoin; Log(\"%d\", player.ActiveInventory == null);",
        "1");
    corrects("3.5.1", "3.6.0", "lRows.TopItem = -3; Log(\"%d\", lRows.TopItem);", "0");
    corrects(
        "3.6.0", "3.6.1", "sLevel.Min = 20; Log(\"%d %d\", sLevel.Max, sLevel.Value);", "20 20");
    corrects("3.6.0", "3.6.1", "sLevel.Max = -2; Log(\"%d\", sLevel.Min);", "-2");
    corrects(
        "3.6.0",
        "3.6.1",
        "SetInvItemPic(9, 1); RunInventoryInteraction(9, 1); Log(\"%d\", GetInvGraphic(9));",
        "0");
    corrects(
        "3.6.0",
        "3.6.1",
        "bIcon.Animate(TALK, 0, 5, eOnce, eNoBlock, eForwards, 9); Log(\"%d\", bIcon.Frame);",
        "2");
    corrects(
        "3.6.2",
        "3.6.3",
        "gPanel.SetSize(0, -4); Log(\"%d %d\", gPanel.Width, gPanel.Height);",
        "1 1");
  }

  @Test
  public void whatStopsNoVersionGoesOn() {
    assertEquals(
        "0 0 0",
        logOf(
            "3.2.1",
"""
wItems.ItemWidth = 0; wItems.ItemHeight = -1; mouse.DisableMode(40); mouse.UseModeGraphic(40);
player.AddInventory(iKey); Wait(1);
Log("%d %d %d", wItems.ItemsPerRow, wItems.RowCount, GetInvGraphic(0));
"""));
  }

  @Test
  public void anOutlineHasTheColourOfItsControl() {
    game.game.getFonts().get(0).setOutline(OutlineStyle.AUTOMATIC);
    try (Play play =
        show(
            "3.6.3",
            "Expect(lNote.TextOutlineColor, 16); lNote.Text = \"a\"; lNote.TextOutlineColor ="
                + " 5;")) {
      assertEquals("30,70 5x7", play.bounds(PURPLE));
    }
  }

  private void corrects(String earlier, String later, String script, String log) {
    assertTrue(
        script,
        assertThrows(AssertionError.class, () -> logOf(earlier, script)).getCause()
            instanceof ScriptError);
    assertEquals(log, logOf(later, script).replaceFirst("^.*warning: .*, ", ""));
  }

  private String logOf(String version, String script) {
    game = TestGuis.add(new TestGame());
    try (Play play = show(version, script)) {
      return play.log();
    }
  }

  private String boundsOf(String version, String script, int rgb) {
    game = TestGuis.add(new TestGame());
    try (Play play = show(version, script)) {
      return play.bounds(rgb);
    }
  }

  private Play show(String version, String script) {
    game.settings.setAgsVersion(version);
    return game.onStart("gPanel.Visible = true; " + script).show().ticks(2);
  }
}
