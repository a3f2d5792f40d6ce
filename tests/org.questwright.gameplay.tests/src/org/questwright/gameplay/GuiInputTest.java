package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.CursorState;
import org.questwright.engine.world.MouseState;
import org.questwright.model.game.Button;
import org.questwright.model.game.ClickAction;
import org.questwright.model.game.GuiVisibility;
import org.questwright.model.game.Panel;

/** What the player's mouse and keys do to GUIs. */
public class GuiInputTest {
  private static final InputEvent DOWN =
      new InputEvent.MouseButtonChanged(InputEvent.MouseButton.LEFT, true);
  private static final InputEvent UP =
      new InputEvent.MouseButtonChanged(InputEvent.MouseButton.LEFT, false);

  private final TestGame game =
      TestGuis.add(new TestGame())
          .global(
              """
              function on_mouse_click(MouseButton button) { Log("room %d", button); }
              function on_key_press(eKeyCode key) { Log("key %d", key); }
              function interface_click(int panel, int control) { Log("interface %d %d", panel, control); }
              """);

  private Play start(String statements) {
    return game.onStart("gPanel.Visible = true;" + statements).start().finish().ticks(1);
  }

  @Test
  public void aButtonShowsItsThreeSpritesAndActsWhenLetGo() {
    game.global(
        "function bIcon_Click(GUIControl *control, MouseButton button) { Log(\"%d by %d\","
            + " control.ID, button); }");
    try (Play play = start("")) {
      assertEquals(TestGame.RED, play.pixel(82, 42));
      assertEquals(TestGame.GREEN, play.point(85, 45).pixel(82, 42));
      assertEquals(TestGame.BLUE, play.send(DOWN).ticks(1).pixel(82, 42));
      assertEquals("", play.log());
      assertEquals("1 by 1", play.send(UP).ticks(1).log());
      assertEquals("1 by 2", play.click(InputEvent.MouseButton.RIGHT).log());
    }
  }

  @Test
  public void aButtonThatIsLeftBeforeItIsLetGoDoesNothing() {
    try (Play play = start("")) {
      assertEquals(
          TestGame.RED, play.point(85, 45).send(DOWN).ticks(1).point(35, 45).pixel(82, 42));
      assertEquals("", play.send(UP).ticks(2).log());
    }
  }

  @Test
  public void aQuickClickCountsWhereItWasMade() {
    try (Play play = start("")) {
      play.send(new InputEvent.MouseMoved(35, 45))
          .send(DOWN)
          .send(UP)
          .send(new InputEvent.MouseMoved(5, 5));
      assertEquals("interface 0 0", play.ticks(4).log());
    }
  }

  @Test
  public void aTextButtonSinksWhileItIsHeld() {
    try (Play play = start("")) {
      assertEquals("46,43 7x5", play.bounds(TestGuis.BUTTON_TEXT));
      assertEquals(
          "47,44 7x5", play.point(35, 45).send(DOWN).ticks(1).bounds(TestGuis.BUTTON_TEXT));
      assertEquals(0x505050, play.pixel(30, 40));
    }
  }

  @Test
  public void clicksGoToAControlItsGuiOrTheRoom() {
    game.global(
        "function gPanel_Click(GUI *panel, MouseButton button) { Log(\"panel %d\", button); }");
    try (Play play = start("bIcon.Enabled = false; sLevel.Clickable = false;")) {
      assertEquals("interface 0 0", play.click(35, 45).log());
      assertEquals("panel 1", play.click(35, 75).log());
      assertEquals(
          "panel 1, panel 1, panel 1", play.click(25, 35).click(85, 45).click(140, 84).log());
      assertEquals("room 1", play.click(5, 5).log());
    }
  }

  @Test
  public void onEventHearsOfTheButtonGoingDownAndUp() {
    game.global(
        """
        function on_event(EventType event, int data) {
          if (event == eEventGUIMouseDown || event == eEventGUIMouseUp) Log("%d on %d", event, data);
        }\
        """);
    try (Play play = start("gModal.Visible = true;")) {
      assertEquals("5 on 1, 6 on 1", play.click(250, 120).log());
      assertEquals("5 on 0, 6 on 0, interface 0 0", play.click(35, 45).log());
    }
  }

  @Test
  public void aSliderFollowsADragBeyondItsEnds() {
    game.global("function sLevel_Change(GUIControl *control) { Log(\"%d\", sLevel.Value); }");
    try (Play play = start("")) {
      assertEquals(
          "5, 8, 10, 0",
          play.point(147, 84)
              .send(DOWN)
              .ticks(3)
              .point(162, 10)
              .point(300, 84)
              .point(0, 84)
              .send(UP)
              .ticks(1)
              .point(147, 84)
              .log());
    }
  }

  @Test
  public void anUprightSliderHasItsMaximumAtTheTop() {
    game.global("function sLevel_Change(GUIControl *control) { Log(\"%d\", sLevel.Value); }");
    try (Play play = start("sLevel.SetPosition(180, 10); sLevel.SetSize(9, 54);")) {
      assertEquals("10, 2", play.click(204, 41).click(204, 82).log());
      assertEquals(0xA0A0A0, play.pixel(204, 82));
    }
  }

  @Test
  public void aListSelectsAndScrolls() {
    game.global(
        "function lRows_SelectionChanged(GUIControl *control) { Log(\"%d\", lRows.SelectedIndex);"
            + " }");
    try (Play play = start("while (lRows.ItemCount < 6) lRows.AddItem(\"row\");")) {
      assertEquals("2", play.click(140, 60).log());
      assertEquals("121,57 41x8", play.bounds(TestGuis.SELECTED_ROW));
      assertEquals("", play.click(167, 70).click(167, 70).click(167, 70).click(167, 44).log());
      assertEquals("1", play.click(140, 44).log());
    }
  }

  @Test
  public void aTextBoxTakesWhatFitsAndLeavesOtherKeysToScripts() {
    game.global("function tName_Activate(GUIControl *control) { Log(\"'%s'\", tName.Text); }");
    try (Play play = start("")) {
      assertEquals("'Hé ther'", play.type("Hé there").press(Key.BACKSPACE).press(Key.ENTER).log());
      assertEquals("'Hé ther12345'", play.type("123456789").press(Key.ENTER).log());
      assertEquals("key 27, key 91", play.press(Key.ESCAPE).type("[").log());
      play.world().guis.get(0).control(3).enabled = false;
      assertEquals("key 65", play.type("a").log());
    }
  }

  @Test
  public void itemsAreTakenInHandLookedAtAndCombined() {
    game.global(
        """
        function iKey_Look() { Log("look"); }
        function iKey_Talk() { Log("talk"); }
        function iCoin_UseInventory() { Log("%d on %d", player.ActiveInventory.ID, game.inv_activated); }
        """);
    try (Play play =
        start("player.AddInventory(iKey); player.AddInventory(iCoin); mouse.Mode = eModeTalkto;")) {
      assertEquals("talk, look", play.click(125, 100).click(InputEvent.MouseButton.RIGHT).log());
      play.services().guis().cursors.setMode(CursorState.INTERACT);
      assertEquals("1 on 2", play.click(125, 100).click(125, 115).click(155, 100).log());
    }
  }

  @Test
  public void aGameMayHandleClicksOnItemsItself() {
    game.settings.setInventoryClicksInScript(true);
    try (Play play = start("player.AddInventory(iCoin);")) {
      assertEquals(
          "room 5, room 6", play.click(125, 100).click(InputEvent.MouseButton.RIGHT).log());
      assertEquals(2, play.world().variables.activatedItem);
    }
  }

  @Test
  public void aBarDropsDownPausesAndLeavesOnceAModeIsChosen() {
    addBar();
    try (Play play = start("")) {
      assertEquals("none", play.point(100, 10).bounds(0xA00000));
      assertEquals("0,0 320x20", play.point(100, 9).point(100, 19).bounds(0xA00000));
      assertEquals(1, play.world().pauses);
      assertEquals(CursorState.POINTER, play.world().mouse.shownMode);
      assertEquals("none", play.point(100, 20).bounds(0xA00000));
      assertEquals("none", play.click(5, 5).ticks(2).bounds(0xA00000));
      MouseState mouse = play.world().mouse;
      assertEquals(
          List.of(CursorState.LOOK, CursorState.LOOK, 12, 0),
          List.of(mouse.mode, mouse.shownMode, mouse.y, play.world().pauses));
    }
  }

  @Test
  public void aBarReadsAsVisibleWhileItIsDownAndCanBeForbidden() {
    addBar();
    game.global(
        "function repeatedly_execute() { if (gBar.Visible) { Log(\"down\"); gBar.Visible = false; }"
            + " }");
    try (Play play = start("")) {
      assertEquals("", play.log());
      assertEquals("down", play.point(100, 5).ticks(5).log());
      assertEquals("none", play.bounds(0xA00000));
      assertEquals(0, play.world().pauses);
    }
  }

  @Test
  public void disablingAModeDisablesItsButton() {
    addBar();
    try (Play play = start("mouse.DisableMode(eModeLookat); Expect(bLook.Enabled, false);")) {
      assertEquals(CursorState.WALK, play.click(5, 5).world().mouse.mode);
    }
  }

  @Test
  public void aDisabledInterfaceTakesNoClicksOrTyping() {
    try (Play play = start("DisableInterface();")) {
      assertEquals("key 65", play.click(35, 45).click(5, 5).type("a").log());
    }
  }

  private void addBar() {
    Panel bar = TestGuis.panel(game, "gBar", 0, 0, 320, 20, 4);
    bar.setVisibility(GuiVisibility.MOUSE_AT_TOP);
    bar.setPopupY(10);
    Button look = TestGuis.place(bar, TestGame.MAKE.createButton(), "bLook", 2, 2, 10, 10);
    look.setClickAction(ClickAction.SET_CURSOR_MODE);
    look.setCursorMode(game.game.getCursors().get(CursorState.LOOK));
  }
}
