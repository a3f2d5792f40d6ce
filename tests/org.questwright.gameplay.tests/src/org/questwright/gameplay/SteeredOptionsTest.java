package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;

/** Dialogs of AGS 3.4 and later, whose scripts choose options and steer the conversation. */
public class SteeredOptionsTest {
  private final TestGame game = new TestGame();

  public SteeredOptionsTest() {
    game.settings.setAgsVersion("3.6.2");
    game.settings.setOldDialogOptions(false);
    game.addDialog(
        "dTopic",
        """
        @S
        return
        @1 "One" silent
          Log("one %d", Dialog.ExecutedOption); dOther.Start();
        stop
        @2 "Two" silent
          Log("two");
        stop
        """);
    game.addDialog("dOther", "@S\n  Log(Dialog.CurrentDialog.ScriptName);\ngoto-previous\n");
    game.global(
        """
        function dialog_options_get_dimensions(DialogOptionsRenderingInfo* info) { info.Width = 100; info.Height = 20; }
        function dialog_options_render(DialogOptionsRenderingInfo* info) { Log("paint %d", info.ActiveOptionID); }
        function dialog_options_repexec(DialogOptionsRenderingInfo* info) {
          if (mouse.x > 0 && mouse.x < 100) info.ActiveOptionID = 1 + mouse.y / 10;
        }
        function dialog_options_mouse_click(DialogOptionsRenderingInfo* info, MouseButton button) {
          if (button == eMouseLeft) info.RunActiveOption();
        }
        function dialog_options_key_press(DialogOptionsRenderingInfo* info, eKeyCode key) {
          if (key == eKeyEscape && Dialog.AreOptionsDisplayed) Dialog.Stop();
          if (key == eKeyTab) info.Update();
        }
        function dialog_options_close(DialogOptionsRenderingInfo* info) { Log("close"); }
        """);
    game.onStart("mouse.SetPosition(0, 0); dTopic.Start();");
  }

  @Test
  public void onlyTheScriptChoosesAndAsksForPainting() {
    try (Play play = game.show()) {
      assertEquals("paint 0", play.ticks(5).type("1").log());
      assertEquals("paint 0", play.press(Key.TAB).log());
      assertEquals("paint 2", play.point(50, 15).click(InputEvent.MouseButton.RIGHT).log());
      assertEquals("close, two", play.click(50, 15).finish().log());
    }
  }

  @Test
  public void theSurfaceOutlastsThePaintingAndARelease() {
    game.global(
        """
        function dialog_options_text_input(DialogOptionsRenderingInfo* info, int letter) {
          info.Surface.Release();
          Log("width %d", info.Surface.Width);
        }
        """);
    game.settings.setOldKeyboard(false);
    try (Play play = game.show()) {
      assertEquals("paint 0, width 100", play.ticks(5).type("x").log());
    }
  }

  @Test
  public void startingADialogFromAnotherGoesToItAndStopClosesTheOptions() {
    try (Play play = game.show()) {
      assertEquals(
          "paint 0, paint 1, close, one 1, dOther, paint 0, paint 1",
          play.click(50, 5).ticks(1).log());
      assertEquals("close", play.press(Key.ESCAPE).finish().log());
    }
  }
}
