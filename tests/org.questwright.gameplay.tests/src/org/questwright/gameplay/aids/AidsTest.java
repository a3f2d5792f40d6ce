package org.questwright.gameplay.aids;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;
import org.questwright.aids.Aid;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.session.OptionPrompt;
import org.questwright.engine.session.PixelBox;
import org.questwright.gameplay.TestGame;
import org.questwright.gameplay.TestGuis;

/** The keys that mark what can be clicked, show the last lines, and have them read aloud. */
public class AidsTest {
  private static final String LOG_KEYS = "function on_key_press(int key) { Log(\"%d\", key); }";

  private final TestGame game = TestGuis.add(new TestGame());

  @Test
  public void marksSceneryUntilTheKeyIsPressedAgain() {
    try (AidedPlay run = new AidedPlay(game.onStart("oBall.Clickable = false;").show())) {
      assertEquals(0, run.drawnOver(0, 0, 320, 200));
      run.shift(Key.F1);
      assertTrue("the door's middle", run.drawnOver(158, 48, 4, 4) > 0);
      assertTrue("the door's name", run.drawnOver(150, 38, 20, 6) > 60);
      assertTrue("the box", run.drawnOver(40, 110, 20, 10) > 0);
      assertEquals("the ball", 0, run.drawnOver(250, 150, 30, 40));
      assertEquals(0, run.shift(Key.F1).drawnOver(0, 0, 320, 200));
    }
  }

  @Test
  public void outlinesControlsAndItemsButNoLabelsOrDisabledOnes() {
    game.onStart("cEgo.AddInventory(iKey); gPanel.Visible = true; bIcon.Enabled = false;");
    try (AidedPlay run = new AidedPlay(game.show()).shift(Key.F1)) {
      assertEquals("bText", 2 * 40 + 2 * 10, run.drawnOver(30, 40, 40, 12));
      assertTrue("iKey", run.drawnOver(120, 95, 30, 15) > 0);
      assertEquals("bIcon", 0, run.drawnOver(80, 40, 10, 20));
      assertEquals("lNote", 0, run.drawnOver(30, 70, 60, 20));
    }
  }

  @Test
  public void marksNothingWhileATextWaits() {
    game.global("function on_key_press(int key) { Display(\"Wait\"); }");
    try (AidedPlay run = new AidedPlay(game.show()).shift(Key.F1)) {
      assertEquals(0, run.press(Key.A).ticks(2).drawnOver(0, 0, 320, 200));
    }
  }

  @Test
  public void theGameGetsEveryKeyButTheShortcuts() {
    try (AidedPlay run = new AidedPlay(game.global(LOG_KEYS).show())) {
      run.press(Key.F1).shift(Key.F1).shift(Key.F4);
      run.tick(AidedPlay.change(Key.LEFT_CONTROL, true)).shift(Key.F2);
      assertEquals("359, 362, 360", run.play.log());
    }
  }

  @Test
  public void anAidThatIsSwitchedOffLeavesItsKeyToTheGame() {
    try (AidedPlay run = new AidedPlay(game.global(LOG_KEYS).show(), Map.of())) {
      run.shift(Key.F1).shift(Key.F2).aids.toggle(Aid.HISTORY);
      assertEquals("359, 360", run.play.log());
      assertEquals(0, run.drawnOver(0, 0, 320, 200));
    }
  }

  @Test
  public void aKeyThatRepeatsSwitchesOnce() {
    try (AidedPlay run = new AidedPlay(game.show())) {
      InputEvent down = AidedPlay.change(Key.F2, true);
      assertTrue(run.tick(AidedPlay.change(Key.RIGHT_SHIFT, true), down, down).aids.isPausing());
    }
  }

  @Test
  public void theHistoryHoldsTheGameScrollsAndKeepsTheKeyThatClosesIt() {
    game.global(
        "function on_key_press(int key) { Log(\"key\"); int i = 0; while (i < 40) {"
            + " cBob.Say(\"%d\", i * i); i++; } }");
    try (AidedPlay run = new AidedPlay(game.show())) {
      int[] empty = run.shift(Key.F2).window().pixels();
      run.press(Key.ESCAPE).press(Key.A).play.finish();
      int[] newest = run.shift(Key.F2).window().pixels();
      int ticks = run.play.session().status().ticks();
      assertFalse(Arrays.equals(empty, newest));
      assertArrayEquals(newest, run.press(Key.DOWN).window().pixels());
      assertFalse(Arrays.equals(newest, run.press(Key.PAGE_UP).window().pixels()));
      assertEquals(ticks, run.play.session().status().ticks());
      assertEquals(0, run.press(Key.B).ticks(2).drawnOver(0, 0, 320, 200));
      assertEquals("key", run.play.log());
    }
  }

  @Test
  public void closingTheWindowEndsTheGameFromTheHistory() {
    try (AidedPlay run = new AidedPlay(game.show()).shift(Key.F2)) {
      assertTrue(run.tick(new InputEvent.Closed()).play.isOver());
    }
  }

  @Test
  public void theAidsDoNotChangeTheGame() {
    game.global(
        "function repeatedly_execute() { cBob.x = 100 + Random(100); Log(\"%d\", cBob.x); }");
    try (AidedPlay plain = new AidedPlay(game.show());
        AidedPlay aided = new AidedPlay(game.show())) {
      plain.ticks(48);
      aided.shift(Key.F1).shift(Key.F3).ticks(40).window();
      assertEquals(plain.play.log(), aided.play.log());
      assertArrayEquals(plain.play.frame().pixels(), aided.play.frame().pixels());
    }
  }

  @Test
  public void readsLinesAsPlainTextAndNamesEachNewSpeaker() {
    game.onStart("cBob.Name = \"Bob\";")
        .global(
            "function on_key_press(int key) { cBob.Say(\"&3 One[two\"); cBob.Say(\"...\");"
                + " cBob.Say(\"Three\"); Display(\"Four\"); }");
    try (AidedPlay run = new AidedPlay(game.show()).shift(Key.F3)) {
      run.press(Key.A).ticks(600);
      assertEquals(List.of("Reading aloud is on.", "Bob: One two", "Three", "Four"), run.spoken);
    }
  }

  @Test
  public void readsANameOnceWhenTheVoiceIsFree() {
    try (AidedPlay run =
        new AidedPlay(game.onStart("gPanel.Visible = true;").show()).shift(Key.F3)) {
      run.spoken.clear();
      run.speaking = true;
      assertEquals(List.of(), run.point(150, 25).spoken);
      run.speaking = false;
      run.point(152, 25).point(35, 45).point(85, 45).shift(Key.F3).point(150, 25);
      assertEquals(List.of("Door", "OK", "Icon"), run.spoken);
    }
  }

  @Test
  public void readsTheOptionsAndThenTheOneThatIsPointedAt() {
    game.addDialog("dTopic", "@S\nreturn\n@1 \"One\" silent\nstop\n@2 \"Two\" silent\nstop\n");
    game.global("function on_key_press(int key) { dTopic.Start(); }");
    try (AidedPlay run = new AidedPlay(game.show()).shift(Key.F3)) {
      run.press(Key.A).ticks(5);
      PixelBox box = ((OptionPrompt) run.play.session().status().prompt()).bounds();
      run.point(20, box.y() + box.height() - 3).ticks(3);
      assertEquals(List.of("Reading aloud is on.", "1. One", "2. Two", "Two"), run.spoken);
    }
  }

  @Test
  public void aMissingVoiceIsShownAndEndsTheReading() {
    try (AidedPlay run = new AidedPlay(game.show()).shift(Key.F3).ticks(100)) {
      assertEquals(0, run.drawnOver(0, 0, 320, 200));
      run.failure = Optional.of("There is no voice");
      assertTrue(run.point(150, 25).drawnOver(0, 0, 320, 40) > 0);
      assertEquals(List.of("Reading aloud is on."), run.spoken);
    }
  }
}
