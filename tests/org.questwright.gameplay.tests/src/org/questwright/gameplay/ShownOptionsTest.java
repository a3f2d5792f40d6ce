package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.model.game.OptionNumbering;

/** The options of dialogs in later versions of AGS, and what scripts can learn of them. */
public class ShownOptionsTest {
  private static final int WHITE = 0xFFFFFF;
  private static final String TOPIC =
      """
      @S
        Log("start");
      return
      @1 "One" silent
        Log("one");
      stop
      @2 "Two[two" silent
        Log("two");
      stop
      @3 "Three" hidden
        Log("three %d", this.HasOptionBeenChosen(3));
      return
      """;

  @Test
  public void aDialogCanStartWithAnOptionThatIsOff() {
    try (Play play = game("3.6.3").onStart("dTopic.StartOption(3);").show()) {
      assertEquals("", play.log());
      assertEquals("90,122 19x5", play.bounds(WHITE));
      assertEquals("three 1", play.ticks(100).log());
      assertEquals("two", play.type("2").finish().log());
    }
  }

  @Test
  public void scriptsReadWhereTheOptionsAreAndMayMoveThem() {
    TestGame game = game("3.6.3");
    game.settings.setRunDuringDialogOptions(true);
    game.global(
"""
function repeatedly_execute_always() {
  Overlay* o = DialogOptions.Overlay;
  if (o == null || !Game.DoOnceOnly("asked")) return;
  Log("%d %d %d %d", DialogOptions.ItemCount, DialogOptions.ItemOptionID[1], DialogOptions.ItemOptionID[2], DialogOptions.HasCustomRender);
  Log("%d: %d,%d %dx%d", o.Y, DialogOptions.ItemX[1], DialogOptions.ItemY[1], DialogOptions.ItemWidth[1], DialogOptions.ItemHeight[1]);
  o.Y = 20;
}
""");
    try (Play play =
        start(game, "Expect(DialogOptions.ItemCount, 0); DialogOptions.PaddingX = 4;")) {
      assertEquals("start, 2 2 0 0, 182: 4,6 310x12", play.log());
      assertEquals("4,20 11x5", play.point(50, 22).ticks(1).bounds(0xFFFF50));
      assertEquals("one", play.click(50, 22).finish().log());
    }
  }

  @Test
  public void aNumberCountsTowardsTheHangingIndentSince361() {
    assertEquals("1,182 32x17", boundsOfNumbered("3.6.0", ""));
    assertEquals("1,182 23x17", boundsOfNumbered("3.6.1", ""));
  }

  @Test
  public void optionsReadFromRightToLeftSince363() {
    assertEquals(
        "296,182 23x17",
        boundsOfNumbered(
            "3.6.3",
            "SetGameOption(OPT_RIGHTTOLEFT, 1); DialogOptions.TextAlignment = eAlignRight;"));
  }

  @Test
  public void theMouseMustBeOverAnOptionSince335() {
    for (String version : List.of("3.2.1", "3.3.5")) {
      try (Play play = start(game(version), "game.dialog_options_x = 30;")) {
        assertEquals(version.equals("3.2.1") ? "start, one" : "start", play.click(5, 184).log());
      }
    }
  }

  @Test
  public void anOptionWithoutATextIsNotListed() {
    try (Play play = start(game("3.6.3"), "dTopic.SetOptionText(1, \"\");")) {
      assertEquals("start, two", play.type("1").finish().log());
    }
  }

  @Test
  public void customOptionsGetKeysAndTextAndNeedNotBeDrawn() {
    TestGame game = game("3.6.0");
    game.settings.setOldDialogOptions(false);
    game.settings.setOldKeyboard(false);
    game.global(
"""
function dialog_options_get_dimensions(DialogOptionsRenderingInfo* info) { info.Width = 9; info.Height = 9; }
function dialog_options_key_press(DialogOptionsRenderingInfo* info, eKeyCode key, int mod) { Log("key %d", key); }
function dialog_options_text_input(DialogOptionsRenderingInfo* info, int letter) { Log("text %c", letter); }
""");
    try (Play play = start(game, "")) {
      assertEquals(
          "start, key 65, text a",
          play.send(new InputEvent.KeyChanged(Key.A, true, 'a')).ticks(2).log());
    }
  }

  @Test
  public void anUnknownStateSwitchesAnOptionOff() {
    try (Play play = start(game("3.2.1"), "dTopic.SetOptionState(1, 7);")) {
      assertEquals("start, two", play.finish().log());
    }
  }

  @Test
  public void aRequestThatNoScriptAnswersGoesOn() {
    TestGame game = game("3.2.1");
    game.addDialog("dAsk", "@S\nrun-script 1\n  Log(\"after\");\nstop\n");
    try (Play play = game.onStart("dAsk.Start();").show()) {
      assertEquals("after", play.finish().log());
    }
  }

  private static String boundsOfNumbered(String version, String script) {
    TestGame game = game(version);
    game.settings.setDialogOptionNumbering(OptionNumbering.SHOWN);
    try (Play play = start(game, script)) {
      return play.bounds(WHITE);
    }
  }

  private static TestGame game(String version) {
    TestGame game = new TestGame();
    game.settings.setAgsVersion(version);
    game.addDialog("dTopic", TOPIC);
    return game;
  }

  private static Play start(TestGame game, String script) {
    return game.onStart(script + " dTopic.Start();").show().ticks(2);
  }
}
