package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.model.game.Panel;
import org.questwright.model.game.TextWindow;

/** Where words and portraits go, in each version of AGS that changed it. */
public class SpeechPlacementTest {
  private static final int WHITE = 0xFFFFFF;

  private final TestGame game = new TestGame();

  @Test
  public void laterWordsKeepAMarginFromTheLeftEdge() {
    game.onStart("cEgo.x = 0; cEgo.Say(\"hello\");");
    assertEquals("3,122 19x5", bounds("3.6.1", WHITE));
    assertEquals("8,122 19x5", bounds("3.6.2", WHITE));
  }

  @Test
  public void wordsAreAsHighAsTheirWholeFontOnlyIn360And361() {
    game.game.getFonts().get(1).setCustomHeight(2);
    game.onStart("cEgo.Say(\"hello\");");
    assertEquals("90,126 19x5", bounds("3.5.1", WHITE));
    assertEquals("90,122 19x5", bounds("3.6.0", WHITE));
    assertEquals("90,122 19x5", bounds("3.6.1", WHITE));
    assertEquals("90,126 19x5", bounds("3.6.2", WHITE));
  }

  @Test
  public void onlyLaterWordsStayAboveTheBottomEdge() {
    game.onStart("cEgo.y = 240; cEgo.Say(\"hello\");");
    assertEquals("none", bounds("3.6.1", WHITE));
    assertEquals("90,192 19x5", bounds("3.6.2", WHITE));
  }

  @Test
  public void someoneWithoutAPortraitKeepsTheWholeWidth() {
    game.onStart("SetSpeechStyle(eSpeechSierra); cEgo.Say(\"hello\");");
    assertEquals("110,122 19x5", bounds("3.2.1", WHITE));
  }

  @Test
  public void aThoughtNearTheEdgeIsCentredInItsWholeWidthInEarlierGames() {
    game.onStart("cEgo.x = 20; cEgo.Think(\"hello\");");
    assertEquals("42,112 19x5", bounds("3.6.1", WHITE));
    assertEquals("10,112 19x5", bounds("3.6.2", WHITE));
  }

  @Test
  public void wordsStandOverTheFrameThatWasLastShown() {
    game.onStart(
        "cEgo.LockViewFrame(TALK, 0, 2); Wait(1); cEgo.UnlockView(); cEgo.Say(\"hello\");");
    try (Play play = game.show().ticks(1)) {
      assertEquals("90,102 19x5", play.bounds(WHITE));
    }
  }

  @Test
  public void aTextWindowLendsItsPaddingToWordsWithoutABox() {
    TextWindow window = MessageBoxTest.addWindow(game);
    window.setPadding(10);
    game.settings.setTextWindow(window);
    game.onStart("cEgo.Say(\"hello\"); Display(\"hello\");");
    try (Play play = game.show()) {
      assertEquals("90,129 19x5", play.bounds(WHITE));
      assertEquals("138,85 44x30", play.ticks(40).bounds(MessageBoxTest.FRAME));
    }
  }

  @Test
  public void aBoxWithoutAPlaceIsCentredByTheWidthThatItMayHave() {
    game.onStart("DisplayAt(-1, 20, 100, \"hello\");");
    assertEquals("110,20 26x12", bounds("3.2.1", 0));
  }

  @Test
  public void wordsMakeWayForABarUnlessALaterGameCannotSeeIt() {
    addPanel(0, 30).setTransparency(100);
    game.onStart("cEgo.y = 30; cEgo.Say(\"hello\");");
    assertEquals("90,35 19x5", bounds("3.5.0", WHITE));
    assertEquals("90,8 19x5", bounds("3.5.1", WHITE));
  }

  @Test
  public void laterPortraitsAreInFrontOfGuis() {
    addPanel(0, 100);
    game.onStart("cEgo.SpeechView = TALK; SetSpeechStyle(eSpeechSierra); cEgo.Say(\"hello\");");
    assertEquals(0x0000A0, pixel("3.4.0", 10, 20));
    assertEquals(TestGame.GREEN, pixel("3.4.1", 10, 20));
  }

  @Test
  public void aLaterPortraitChangesSidesWhenItsSpeakerDoes() {
    game.onStart(
        """
        cEgo.SpeechView = TALK; SetSpeechStyle(eSpeechSierra);
        SetGameOption(OPT_PORTRAITPOSITION, 3);
        cEgo.Say("a"); cEgo.x = 250; cEgo.Say("b");
        """);
    try (Play play = game.show()) {
      assertEquals(TestGame.GREEN, play.ticks(40).pixel(10, 20));
    }
    game.settings.setAgsVersion("3.4.0");
    try (Play play = game.show()) {
      assertEquals(TestGame.GREEN, play.ticks(40).pixel(285, 20));
    }
  }

  private Panel addPanel(int y, int height) {
    Panel panel = TestGame.named(TestGame.MAKE.createPanel(), 0, "gBar");
    panel.setY(y);
    panel.setWidth(320);
    panel.setHeight(height);
    panel.setBackgroundColor(1);
    game.game.getGuis().add(panel);
    return panel;
  }

  private String bounds(String version, int rgb) {
    game.settings.setAgsVersion(version);
    try (Play play = game.show()) {
      return play.bounds(rgb);
    }
  }

  private int pixel(String version, int x, int y) {
    game.settings.setAgsVersion(version);
    try (Play play = game.show()) {
      return play.pixel(x, y);
    }
  }
}
