package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.engine.port.InputEvent;

/** For how many ticks speech and boxes stay. A text takes a second, and one more for 15 letters. */
public class TextTimingTest {
  private static final int WHITE = 0xFFFFFF;

  @Test
  public void anEmptyLineTakesNoTick() {
    assertEquals(0, ticks("3.2.1", "cEgo.Say(\"\");"));
  }

  @Test
  public void aLineIsTimedByItsFormatUnlessItsValuesMakeItMuchLonger() {
    assertEquals(40, ticks("3.2.1", "cEgo.Say(\"twelve signs%d\", 12345);"));
    assertEquals(80, ticks("3.2.1", "cEgo.Say(\"twelve signs%d\", 123456);"));
    assertEquals(80, ticks("3.2.1", "cEgo.Say(\"thirteen sign%d\", 1);"));
  }

  @Test
  public void aUnicodeGameTimesALineByItsBytes() {
    assertEquals(40, ticks("3.5.1", "cEgo.Say(\"äöüäöüäö\");"));
    assertEquals(80, ticks("3.6.0", "cEgo.Say(\"äöüäöüäö\");"));
  }

  @Test
  public void aTopBarIsTimedByItsFormatOrInSomeVersionsByItsTitle() {
    String call = "DisplayTopBar(0, 0, 0, \"A title of some length\", \"%40d\", 1);";
    assertEquals(40, ticks("3.2.1", call));
    assertEquals(80, ticks("3.4.1", call));
    assertEquals(40, ticks("3.6.0", call));
  }

  @Test
  public void theLastTickOfALineNoLongerShowsIt() {
    try (Play play = new TestGame().onStart("cEgo.Say(\"a\"); cEgo.Say(\"b\");").show()) {
      assertEquals(39, play.until(() -> play.bounds(WHITE).equals("none")));
      assertEquals("98,122 3x5", play.ticks(1).bounds(WHITE));
    }
  }

  @Test
  public void theTickOfTheClickThatClosesABoxGoesToTheGame() {
    TestGame game = new TestGame().onStart("Display(\"a\"); Wait(1); Log(\"on\");");
    try (Play play = game.show()) {
      play.send(new InputEvent.MouseButtonChanged(InputEvent.MouseButton.LEFT, true)).ticks(1);
      assertEquals("on", play.log());
      assertEquals("none", play.bounds(WHITE));
    }
  }

  private static int ticks(String version, String statement) {
    TestGame game = new TestGame();
    game.settings.setAgsVersion(version);
    game.onStart("int start = Ticks(); " + statement + " Log(\"%d\", Ticks() - start);");
    try (Play play = game.start()) {
      return Integer.parseInt(play.finish().log());
    }
  }
}
