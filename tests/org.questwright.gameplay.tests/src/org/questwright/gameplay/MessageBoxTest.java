package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.model.game.Font;
import org.questwright.model.game.Message;
import org.questwright.model.game.OutlineStyle;
import org.questwright.model.game.TextWindow;

/** Display and its kin. */
public class MessageBoxTest {
  static final int FRAME = 0x804000;
  private static final int BLACK = 0;
  private static final int WHITE = 0xFFFFFF;
  private final TestGame game = Furnishings.add(new TestGame());

  /** Adds a text window with a border of 2 pixels, a blue fill and white text. */
  static TextWindow addWindow(TestGame game) {
    TextWindow window = TestGame.named(TestGame.MAKE.createTextWindow(), 9, "gFrame");
    int piece = game.addSprite(TestGame.plain(2, 2, FRAME));
    Stream.<IntConsumer>of(
            window::setTopLeft,
            window::setTop,
            window::setTopRight,
            window::setLeft,
            window::setRight,
            window::setBottomLeft,
            window::setBottom,
            window::setBottomRight)
        .forEach(side -> side.accept(piece));
    window.setBackgroundColor(1);
    game.game.getGuis().add(window);
    return window;
  }

  @Test
  public void aBoxIsInTheMiddleAndStopsTheWorldUntilAClick() {
    try (Play play =
        game.onStart("cBob.Walk(300, 150); Display(\"%s\", \"hello\"); Log(\"%d\", cBob.x);")
            .show()) {
      assertEquals("147,94 26x12", play.ticks(200).bounds(BLACK));
      assertEquals("200", play.click(5, 5).log());
      assertEquals("none", play.bounds(BLACK));
    }
  }

  @Test
  public void trueTypeTextStandsAPixelHigherInABox() {
    game.settings.setTextWindow(addWindow(game));
    game.onStart("DisplayAt(10, 20, 40, \"a\");");
    try (Play play = game.show()) {
      assertEquals("13,23 3x5", play.bounds(WHITE));
    }
    game.files.put("fonts/blocks.ttf", BlockTrueType.bytes());
    Font font = game.game.getFonts().get(0);
    font.setFile("fonts/blocks.ttf");
    font.setSize(6);
    try (Play play = game.show()) {
      assertEquals("13,22 3x5", play.bounds(WHITE));
    }
  }

  @Test
  public void aBoxCanBePlaced() {
    try (Play play =
        game.onStart("DisplayAt(10, 20, 40, \"hello there\"); DisplayAtY(30, \"hello\");").show()) {
      assertEquals("10,20 26x18", play.bounds(BLACK));
      assertEquals("147,30 26x12", play.press(Key.SPACE).bounds(BLACK));
    }
  }

  @Test
  public void aMessageCanBePlacedToo() {
    try (Play play =
        game.onStart("DisplayAtY(30, \"a\"); DisplayMessageAtY(500, 60); Log(\"on\");").show()) {
      assertEquals("143,60 34x12", play.press(Key.SPACE).bounds(BLACK));
      assertEquals("on", play.press(Key.SPACE).log());
    }
  }

  @Test
  public void boxesAndSpeechEachHaveTheirFont() {
    Font outlined = game.game.getFonts().get(1);
    outlined.setOutline(OutlineStyle.AUTOMATIC);
    game.onStart(
        "Game.SpeechFont = eFontNormal; Expect(Game.SpeechFont, 0); cEgo.Say(\"hello\");"
            + " Game.NormalFont = eFontSpeech; Expect(Game.NormalFont, 1); Display(\"hello\");");
    try (Play play = game.show()) {
      assertEquals("none", play.bounds(BLACK));
      assertEquals("146,93 28x14", play.ticks(41).bounds(BLACK));
    }
  }

  @Test
  public void aClickJustAfterATextHasTimedOutIsIgnored() {
    game.onStart(
            "Game.IgnoreUserInputAfterTextTimeoutMs = 250; cEgo.Say(\"hello\"); Log(\"over\");")
        .global("function on_mouse_click(MouseButton button) { Log(\"click\"); }");
    try (Play play = game.start()) {
      assertEquals("over", play.finish().click(5, 5).log());
      assertEquals("click", play.ticks(7).click(5, 5).log());
    }
  }

  @Test
  public void aTextWindowFramesIt() {
    addWindow(game);
    try (Play play =
        game.onStart(
                "SetTextWindowGUI(9); Expect(game.speech_text_gui, 9); game.text_align ="
                    + " eAlignRight; Display(\"hello[a\");")
            .show()) {
      assertEquals("145,89 30x22", play.bounds(FRAME));
      assertEquals(0xFFFFFF, play.pixel(166, 100));
      assertEquals(0x0000A0, play.pixel(150, 100));
    }
  }

  @Test
  public void aBarHoldsTheTitleAndTheGameGoesOn() {
    try (Play play =
        game.onStart(
                "game.top_bar_bordercolor = 4; game.top_bar_borderwidth = 2; cBob.Walk(300, 150);"
                    + " DisplayTopBar(40, 14, 2, \"A long title\", \"hi\"); Log(\"%d\", cBob.x >"
                    + " 200); DisplayMessageBar(0, 0, 0, \"T\", 500);")
            .show()) {
      assertEquals("129,40 62x11", play.bounds(0xA00000));
      assertEquals("136,43 47x5", play.bounds(0xFFFF50));
      assertEquals("1", play.ticks(41).log());
      assertEquals("143,40 34x11", play.bounds(0xA00000));
    }
  }

  @Test
  public void messagesFollowEachOtherAndMayBeSpokenOrTimed() {
    List<Message> messages = game.room(1).getMessages();
    messages.add(Furnishings.message(1, "hello"));
    messages.get(0).setShowNext(true);
    messages.get(0).setTimed(true);
    messages.get(1).setSpeaker(game.game.getCharacters().get(1));
    try (Play play = game.onStart("DisplayMessage(0); DisplayMessageAtY(500, 10);").show()) {
      assertEquals("129,94 62x12", play.bounds(BLACK));
      assertEquals("190,122 19x5", play.ticks(41).bounds(0xFFFFFF));
      assertEquals("143,10 34x12", play.ticks(41).bounds(BLACK));
    }
  }

  @Test
  public void thePlayerSaysItIfTheGameSaysSo() {
    try (Play play =
        game.onStart("SetGameOption(OPT_ALWAYSSPEECH, 1); Display(\"hello\");").show()) {
      assertEquals("90,122 19x5", play.bounds(0xFFFFFF));
    }
  }

  @Test
  public void anOutlineSurroundsTheLettersInTheShadowColour() {
    game.game.getFonts().get(1).setOutline(OutlineStyle.AUTOMATIC);
    try (Play play = game.onStart("game.text_shadow_color = 4; cEgo.Say(\"a\");").show()) {
      assertEquals("97,120 5x7", play.bounds(0xA00000));
      assertEquals("98,121 3x5", play.bounds(0xFFFFFF));
    }
  }

  @Test
  public void rightToLeftTextIsReversed() {
    game.settings.setRightToLeft(true);
    try (Play play = game.onStart("cEgo.Say(\"a bbb\");").show()) {
      assertEquals(TestGame.BACKGROUND, play.pixel(103, 124));
      assertEquals(0xFFFFFF, play.pixel(95, 124));
    }
  }

  @Test
  public void aBoxMayInterruptAWait() {
    game.global(
        "int ticks; function repeatedly_execute_always() { ticks++; if (ticks == 5)"
            + " Display(\"hello\"); }");
    try (Play play = game.onStart("Wait(20); Log(\"done\");").show()) {
      assertEquals("147,94 26x12", play.ticks(60).bounds(BLACK));
      assertEquals("", play.log());
      assertEquals("done", play.click(5, 5).ticks(20).log());
    }
  }
}
