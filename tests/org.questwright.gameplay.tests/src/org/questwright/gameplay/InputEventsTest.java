package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Before;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.model.game.Button;
import org.questwright.model.game.DisabledGuiStyle;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.Panel;

/** Keys, waits, events and GUIs as AGS 3.6 has them. */
public class InputEventsTest {
  private final TestGame game = TestGuis.add(new TestGame());

  @Before
  public void useTheNewest() {
    game.settings.setAgsVersion("3.6.2");
    game.settings.setOldKeyboard(false);
  }

  @Test
  public void keysComeWithTheirModifiersAndTextComesApart() {
    game.global(
        """
        function on_key_press(eKeyCode key, int mod) { Log("key %d %d", key, (mod & eKeyModCtrl) != 0); }
        function on_text_input(int typed) { Log("text %d", typed); }
        """);
    try (Play play = game.start()) {
      play.send(new InputEvent.KeyChanged(Key.A, true, 0xE4)).ticks(1);
      assertEquals("key 65 0, text 228", play.log());
      play.send(new InputEvent.KeyChanged(Key.LEFT_CONTROL, true, 0)).ticks(1).press(Key.S);
      assertEquals("key 405 1, key 83 1", play.log());
    }
  }

  @Test
  public void scriptsImitateKeysAndClicks() {
    game.global(
        """
        function on_key_press(eKeyCode key, int mod) { Log("key %d %d", key, mod == eKeyModCtrl); }
        function on_mouse_click(MouseButton button, int x, int y) { Log("click %d %d", button, x); }
        """);
    game.onStart(
        "Game.SimulateKeyPress(eKeyCtrlQ); mouse.SetPosition(7, 9); Mouse.Click(eMouseRight);");
    try (Play play = game.start().ticks(2)) {
      assertEquals("click 2 7, key 81 1", play.log());
    }
  }

  @Test
  public void aWaitTellsWhatEndedIt() {
    game.global("function repeatedly_execute_always() { if (IsKeyPressed(eKeyF2)) SkipWait(7); }");
    game.global(
        """
        function on_key_press(eKeyCode key) {
          Log("%d", WaitMouse(2) + WaitKey(0));
          Log("%d", WaitMouse() == (eInputMouse | eMouseLeft));
          Log("%d", WaitKey() & eKeyCodeMask);
          Log("%d", WaitInput(eInputNone));
        }
        """);
    try (Play play = game.start()) {
      play.press(Key.A).ticks(50).press(Key.B).click(5, 5).press(Key.C).click(5, 5).press(Key.F2);
      assertEquals("0, 1, 67, 7", play.log());
    }
  }

  @Test
  public void handlersAreToldTheirThingAndMayBeInAModule() {
    game.module(
        "People",
        "",
        "function Greet(Character* who, CursorMode mode) { Log(\"%d %d\", who == cBob, mode); }");
    GameCharacter bob = game.game.getCharacters().get(1);
    bob.setOnTalk("Greet");
    bob.setHandlerScript("People");
    game.onStart("cBob.RunInteraction(eModeTalkto);");
    try (Play play = game.start()) {
      assertEquals("1 3", play.log());
    }
  }

  @Test
  public void onEventHearsOfFadesDialogsAndItsOwnEvents() {
    game.addDialog("dTalk", "@S\nstop\n@1 \"Hi\"\nstop\n");
    game.global(
        "function on_event(EventType event, int a, int b) { if (event > 9) Log(\"%d:%d\", event,"
            + " b); }");
    game.onStart("SendEvent(eEventUserEvent, 1, 5); dTalk.Start();");
    try (Play play = game.start()) {
      assertEquals("10:0, 13:0, 15:0, 14:0, 10000:5", play.log());
    }
  }

  @Test
  public void onEventHearsOfASave() {
    game.global(
        "function on_event(EventType event, int slot) { if (event == eEventGameSaved) Log(\"%d\","
            + " slot); }");
    try (Play play = game.onStart("SaveGameSlot(7, \"here\");").show()) {
      assertEquals("7", play.log());
    }
  }

  @Test
  public void controlsFadeAreClippedAndAreClickedByScripts() {
    game.settings.setClipControls(true);
    game.settings.setDisabledGuiStyle(DisabledGuiStyle.UNCHANGED);
    ((Button) ((Panel) game.game.getGuis().get(0)).getControls().get(0)).setOnClick("Clicked");
    game.global(
        "function Clicked(GUIControl* control, MouseButton button) { Log(\"%s\","
            + " control.ScriptName); }");
    game.onStart(
        """
        gPanel.Visible = true;
        gPanel.BackgroundColor = 16;
        bIcon.Transparency = 50;
        bIcon.Height = 5;
        Wait(1);
        ExpectPixel(82, 42, "7F0000");
        ExpectPixel(82, 47, "000000");
        GUI.ProcessClick(32, 42, eMouseLeft);
        GUIControl.GetByName("bText").AsButton.Click(eMouseLeft);
        gPanel.PopupStyle = eGUIPopupModal;
        Expect(IsGamePaused(), 1);
        gPanel.PopupStyle = eGUIPopupMouseYPos;
        Expect(IsGamePaused() + gPanel.Shown, 0);
        """);
    try (Play play = game.start().ticks(2)) {
      assertEquals("bText, bText", play.log());
    }
  }
}
