package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.DialogState;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Panel;
import org.questwright.model.game.ParserWord;

/** Dialogs and the menus of their options. */
public class ConversationTest {
  private static final int WHITE = 0xFFFFFF;
  private static final int MARKED = 0xFFFF50;
  private static final String TOPIC =
      """
      @S
        Log("start");
      return
      @1 "One" silent
        Log("one");
      option-on 3
      return
      @2 "Two two"
        Log("two");
      stop
      @3 "Three" hidden silent
      option-off-forever 3
      goto-dialog dOther
      """;
  private static final String OTHER =
      """
      @S
        Log("other");
      return
      @1 "Back" silent
      goto-previous
      @2 "Ask" silent
      run-script 7
        Log("asked");
      return
      """;
  private final TestGame game = new TestGame();
  private final Dialog topic = game.addDialog("dTopic", TOPIC);

  public ConversationTest() {
    game.addDialog("dOther", OTHER);
  }

  @Test
  public void optionsAreListedAtTheBottomAndChosenByMouse() {
    try (Play play = start("")) {
      assertEquals("start", play.log());
      assertEquals("1,188 27x11", play.bounds(WHITE));
      assertEquals("1,188 11x5", play.point(50, 190).ticks(1).bounds(MARKED));
      assertEquals("one", play.click(50, 190).log());
      assertEquals("1,182 27x17", play.point(5, 5).ticks(1).bounds(WHITE));
      assertEquals("86,122 27x5", play.click(50, 190).bounds(WHITE));
      assertEquals("two", play.finish().log());
    }
  }

  @Test
  public void goingBackRunsTheFormerTopicsStart() {
    try (Play play = start("")) {
      assertEquals("start, one, other, start", play.type("131").log());
      assertEquals(
          DialogState.OFF_FOREVER, play.services().topics().state(play.world().dialogs.get(0), 3));
    }
  }

  @Test
  public void aStartThatGoesOnAndComesBackEndsAtTheFirstTopicsOptions() {
    game.addDialog(
        "dA", "@S\ngoto-dialog dB\n@1 \"x\" silent\n  Log(\"in A\");\nstop\n@2 \"y\"\nstop\n");
    game.addDialog("dB", "@S\n  Log(\"in B\");\ngoto-previous\n");
    try (Play play = game.onStart("dA.Start();").show()) {
      assertEquals("in B, in A", play.type("1").log());
    }
  }

  @Test
  public void dialogsThatNeverWaitAreStopped() {
    game.addDialog("dA", "@S\nreturn\n@1 \"x\" silent\nreturn\n");
    game.onStart("dA.Start();");
    assertTrue(
        String.valueOf(assertThrows(AssertionError.class, game::start).getMessage())
            .contains("round and round"));
  }

  @Test
  public void anOnlyOptionIsChosenAtOnceUnlessTheGameShowsIt() {
    try (Play play =
        game.onStart(
                "dTopic.SetOptionState(2, eOptionOff); Log(\"%d\", dTopic.DisplayOptions());"
                    + " game.show_single_dialog_option = 1; Log(\"%d\","
                    + " dTopic.DisplayOptions(eSayNever));")
            .show()) {
      assertEquals("1", play.ticks(5).log());
      assertEquals("1", play.type("1").log());
    }
  }

  @Test
  public void aRequestMayGoOnOrStopOrChangeTopicOrRoom() {
    game.global(
        """
        int asked;
        function dialog_request(int parameter) {
          asked++;
          Log("request %d %d", parameter, game.stop_dialog_at_end);
          if (asked == 2) RunDialog(0);
          if (asked == 3) StopDialog();
          if (asked == 4) player.ChangeRoom(2);
        }
        function on_key_press(eKeyCode key) { if (key == eKeyTab) dOther.Start(); }
        """);
    try (Play play = game.start()) {
      assertEquals("other, request 7 1, asked", play.press(Key.TAB).type("2").log());
      assertEquals("request 7 1, start, two", play.type("22").finish().log());
      assertEquals("other, request 7 1", play.ticks(20).press(Key.TAB).type("2").finish().log());
      assertEquals("other, request 7 1", play.press(Key.TAB).type("2").finish().log());
      assertEquals(2, play.world().player().room);
    }
  }

  @Test
  public void aTypedLineGoesToTheParser() {
    topic.setTextParser(true);
    ParserWord word = TestGame.MAKE.createParserWord();
    word.setWord("rope");
    word.setGroup(1);
    game.game.getWords().add(word);
    game.global(
        "function dialog_request(int number) { Log(\"%d %d\", number, Parser.Said(\"rope\")); }");
    try (Play play = start("Expect(dTopic.ShowTextParser, true);")) {
      assertEquals(
          "start, 0 1", play.type("ropx").press(Key.BACKSPACE).type("e").press(Key.ENTER).log());
      assertEquals("0 1", play.press(Key.F3).press(Key.ENTER).log());
    }
  }

  @Test
  public void scriptsReadAndSwitchOptions() {
    game.onStart(
        """
        Expect(dTopic.ID, 0); Expect(dialog[1] == dOther, true); Expect(dTopic.OptionCount, 3); Expect(Game.DialogCount, 2);
        ExpectText(dTopic.GetOptionText(2), "Two two");
        Expect(dTopic.GetOptionState(3), eOptionOff);
        SetDialogOption(0, 3, eOptionOffForever); dTopic.SetOptionState(3, eOptionOn);
        Expect(GetDialogOption(0, 3), eOptionOffForever);
        Expect(dTopic.HasOptionBeenChosen(1), false);
        Expect(dTopic.DisplayOptions(eSayAlways), 1);
        Log("%d", dTopic.HasOptionBeenChosen(1));
        """);
    try (Play play = game.start()) {
      assertEquals("", play.type("1").log());
      assertEquals("1", play.finish().log());
    }
  }

  @Test
  public void optionsHaveBulletsNumbersGapsAndAColourOnceRead() {
    game.settings.setDialogOptionsBullet(game.addSprite(TestGame.plain(2, 2, 0x123456)));
    try (Play play =
        start(
            "SetGameOption(OPT_DIALOGNUMBERED, 1); SetGameOption(OPT_DIALOGOPTIONSGAP, 4);"
                + " game.read_dialog_option_color = 4; game.dialog_options_x = 10;")) {
      assertEquals("11,180 2x12", play.bounds(0x123456));
      assertEquals("16,180 39x15", play.bounds(WHITE));
      assertEquals("16,170 23x5", play.type("1").bounds(0xA00000));
    }
  }

  @Test
  public void optionsGoOnAGuiFromItsTopOrItsBottom() {
    Panel panel = TestGame.named(TestGame.MAKE.createPanel(), 1, "gOptions");
    panel.setX(50);
    panel.setY(10);
    panel.setVisible(false);
    panel.setBackgroundColor(1);
    game.game.getGuis().add(panel);
    try (Play play =
        game.onStart(
                "SetGameOption(OPT_DIALOGOPTIONSGUI, 1); game.dialog_options_y = 2;"
                    + " dTopic.DisplayOptions(); SetGameOption(OPT_DIALOGUPWARDS, 1);"
                    + " game.dialog_options_y = 0; dTopic.DisplayOptions();")
            .show()) {
      assertEquals("50,10 100x100", play.bounds(0x0000A0));
      assertEquals("50,12 27x11", play.bounds(WHITE));
      assertEquals("50,98 27x11", play.point(0, 0).type("1").bounds(WHITE));
    }
  }

  @Test
  public void optionsGoInATextWindowWithinTheGamesWidths() {
    game.settings.setDialogOptionsGui(MessageBoxTest.addWindow(game));
    try (Play play =
        start("game.min_dialogoption_width = 100; game.max_dialogoption_width = 120;")) {
      assertEquals("108,89 104x22", play.bounds(MessageBoxTest.FRAME));
    }
  }

  @Test
  public void theGameStandsStillDuringOptionsUnlessItIsSetToRun() {
    game.onStart("cBob.Walk(300, 150); dTopic.Start();");
    for (boolean running : new boolean[] {false, true}) {
      game.settings.setRunDuringDialogOptions(running);
      try (Play play = game.start()) {
        assertEquals(running, play.ticks(40).world().characters.get(1).x > 200);
      }
    }
  }

  @Test
  public void theEarlierFunctionStillMarksOptionsUnderTheLaterSetting() {
    game.settings.setOldDialogOptions(false);
    scriptsCanDrawTheOptions();
  }

  @Test
  public void scriptsCanDrawTheOptions() {
    topic.setTextParser(true);
    game.global(
        """
        function dialog_options_get_dimensions(DialogOptionsRenderingInfo* info) {
          info.X = 10; info.Y = 20; info.Width = 60; info.Height = 40;
          info.ParserTextBoxX = 5; info.ParserTextBoxY = 25; info.ParserTextBoxWidth = 30;
        }
        function dialog_options_render(DialogOptionsRenderingInfo* info) {
          info.Surface.Clear(info.ActiveOptionID + 1 + info.DialogToRender.ID);
          ExpectText(String.Format("%d,%d %dx%d", info.X, info.Y, info.Width, info.Height), "10,20 60x40");
          ExpectText(String.Format("%d,%d %d", info.ParserTextBoxX, info.ParserTextBoxY, info.ParserTextBoxWidth), "5,25 30");
        }
        function dialog_options_get_active(DialogOptionsRenderingInfo* info) {
          info.ActiveOptionID = mouse.y < 30;
        }
        function dialog_options_mouse_click(DialogOptionsRenderingInfo* info, MouseButton button) {
          Log("beside %d", button);
        }
        """);
    try (Play play = start("")) {
      assertEquals("10,20 60x40", play.bounds(0x0000A0));
      assertEquals("15,45 30x10", play.bounds(WHITE));
      assertEquals("10,20 60x40", play.point(15, 25).ticks(1).bounds(0x00A000));
      assertEquals("start, beside 1, one", play.click(15, 35).click(15, 25).log());
    }
  }

  private Play start(String statements) {
    return game.onStart(statements + "dTopic.Start();").show();
  }
}
