package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.session.Program;
import org.questwright.engine.world.CursorState;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.LipSync;
import org.questwright.model.game.LipSyncFrame;
import org.questwright.model.game.LipSyncType;
import org.questwright.model.game.View;
import org.questwright.model.project.Project;

/** Speech in its four styles, thoughts, and mouths. */
public class SpeechTest {
  private static final int WHITE = 0xFFFFFF;
  private final TestGame game = new TestGame();
  private final GameCharacter ego = game.game.getCharacters().get(0);
  private final View talk = game.game.getViews().get(1);

  @Test
  public void wordsStandOverTheSpeakersHead() {
    try (Play play = game.onStart("cEgo.Say(\"hello\");").show()) {
      assertEquals("90,122 19x5", play.bounds(WHITE));
    }
  }

  @Test
  public void speechShowsTheWaitCursorInPlaceOfAnyOther() {
    game.game.getCursors().get(CursorState.WAIT).setImage(4);
    try (Play play = game.onStart("mouse.UseModeGraphic(eModePointer); cEgo.Say(\"a\");").show()) {
      assertEquals(TestGame.YELLOW, play.point(0, 0).pixel(0, 0));
    }
  }

  @Test
  public void wordsStayOnTheScreen() {
    try (Play play = game.onStart("cEgo.x = 319; cEgo.y = 5; cEgo.Say(\"hello\");").show()) {
      assertEquals("292,8 19x5", play.bounds(WHITE));
    }
  }

  @Test
  public void someoneInAnotherRoomSpeaksInTheMiddle() {
    try (Play play =
        game.onStart("cBob.ChangeRoom(2); cBob.SpeechColor = 14; cBob.Say(\"hello\");").show()) {
      assertEquals("150,97 19x5", play.bounds(0xFFFF50));
    }
  }

  @Test
  public void sayAtCentresInItsWidthOrKeepsToASide() {
    try (Play play =
        game.onStart(
                "cEgo.SayAt(20, 50, 100, \"hello\"); game.speech_text_align = eAlignLeft;"
                    + " cEgo.SayAt(20, 50, 100, \"hello\");")
            .show()) {
      assertEquals("60,47 19x5", play.bounds(WHITE));
      assertEquals("20,47 19x5", play.ticks(40).bounds(WHITE));
    }
  }

  @Test
  public void anEscapedBracketIsALetterAndAPlainOneBreaksTheLine() {
    try (Play play = game.onStart("cEgo.Say(\"up\\\\[[down\");").show()) {
      assertEquals(
          List.of("up[", "down"),
          play.services().textRenderer().wrap(0, "up\\[[down", 100).lines());
      assertEquals("92,116 15x11", play.bounds(WHITE));
    }
  }

  @Test
  public void theSpeechViewPlaysAndTheMouthClosesBeforeTheEnd() {
    ego.setSpeechView(talk);
    game.global(
        "function repeatedly_execute_always() { if (cEgo.Speaking) Log(\"%d\", cEgo.SpeakingFrame);"
            + " }");
    try (Play play =
        game.onStart(
                "cEgo.Loop = 6; cEgo.SpeechAnimationDelay = 3; cEgo.Say(\"hello\");"
                    + " Expect(cEgo.View, WALK); Expect(cEgo.Loop, 6);")
            .show()) {
      assertEquals(
          "0000111122220000111122220000111100000000", play.finish().log().replace(", ", ""));
    }
  }

  @Test
  public void theMouthFollowsTheLettersOfTheText() {
    ego.setSpeechView(talk);
    LipSync lipSync = TestGame.MAKE.createLipSync();
    lipSync.setType(LipSyncType.TEXT);
    for (String letters : List.of("M", "A/T", "Th")) {
      LipSyncFrame frame = TestGame.MAKE.createLipSyncFrame();
      frame.setNumber(lipSync.getFrames().size());
      frame.setLetters(letters);
      lipSync.getFrames().add(frame);
    }
    game.game.setLipSync(lipSync);
    game.global(
        "function repeatedly_execute_always() { if (cEgo.Speaking) Log(\"%d\", cEgo.Frame); }");
    try (Play play =
        game.onStart(
                "game.close_mouth_end_speech_time = 0; game.lipsync_speed = 15;"
                    + " cEgo.Say(\"thamt\");")
            .show()) {
      assertEquals("021010", play.finish().log().replace(", ", "").replaceAll("(.)\\1+", "$1"));
    }
  }

  @Test
  public void aPortraitStandsLeftOfTheWordsAndIsAnimated() {
    try (Play play = sierra("eSpeechSierra", "cEgo.Say(\"hello\");")) {
      assertEquals(TestGame.GREEN, play.pixel(10, 20));
      assertEquals("46,23 19x5", play.bounds(WHITE));
      assertEquals("10,20 30x40", play.ticks(13).bounds(TestGame.YELLOW));
      assertEquals(TestGame.BACKGROUND, play.finish().ticks(1).pixel(10, 20));
    }
  }

  @Test
  public void portraitsTakeSidesByWhereTheSpeakersStand() {
    game.game.getCharacters().get(1).setSpeechView(talk);
    try (Play play =
        sierra(
            "eSpeechSierra",
            "SetGameOption(OPT_PORTRAITPOSITION, 3); cEgo.Say(\"a\"); cBob.Say(\"b\");")) {
      assertEquals(TestGame.GREEN, play.pixel(10, 20));
      assertEquals(TestGame.GREEN, play.ticks(40).pixel(285, 20));
    }
  }

  @Test
  public void portraitsCanAlternate() {
    game.game.getCharacters().get(1).setSpeechView(talk);
    try (Play play =
        sierra(
            "eSpeechSierra",
            "game.swap_portrait = 1; cBob.Say(\"a\"); cEgo.Say(\"b\"); cEgo.Say(\"c\");")) {
      assertEquals(TestGame.GREEN, play.pixel(10, 20));
      assertEquals(TestGame.GREEN, play.ticks(40).pixel(285, 20));
      assertEquals(TestGame.GREEN, play.ticks(40).pixel(285, 20));
    }
  }

  @Test
  public void aPortraitBlinks() {
    ego.setBlinkView(game.addView("Blink", 1, 1));
    try (Play play = sierra("eSpeechSierra", "cEgo.BlinkInterval = 5; cEgo.Say(\"hello\");")) {
      assertEquals(4, play.until(() -> play.pixel(10, 20) == TestGame.RED));
      assertEquals(7, play.until(() -> play.pixel(10, 20) != TestGame.RED));
    }
  }

  @Test
  public void aThinkerNeedNotBlink() {
    ego.setBlinkView(game.addView("Blink", 1, 1));
    try (Play play =
        sierra(
            "eSpeechSierra",
            "cEgo.ThinkView = TALK; cEgo.BlinkWhileThinking = false; cEgo.BlinkInterval = 2;"
                + " cEgo.Think(\"hm\");")) {
      assertEquals(TestGame.GREEN, play.ticks(4).pixel(10, 20));
    }
  }

  @Test
  public void theStyleWithABackgroundHasABoxWithWordsInTheSpeakersColour() {
    try (Play play =
        sierra("eSpeechSierraWithBackground", "cEgo.SpeechColor = 4; cEgo.Say(\"hello\");")) {
      assertEquals("46,20 26x12", play.bounds(0));
      assertEquals("49,23 19x5", play.bounds(0xA00000));
    }
  }

  @Test
  public void aWindowForSpeechGivesTheWordsItsColour() {
    game.settings.setTextWindow(MessageBoxTest.addWindow(game));
    try (Play play =
        sierra(
            "eSpeechSierraWithBackground",
            "cEgo.SpeechColor = 4; cEgo.Say(\"hello\");"
                + " game.speech_text_gui = -1; cEgo.Say(\"hello\");")) {
      assertEquals("51,25 19x5", play.bounds(WHITE));
      assertEquals("49,23 19x5", play.ticks(40).bounds(0xA00000));
      assertEquals("44,18 30x16", play.bounds(MessageBoxTest.FRAME));
    }
  }

  @Test
  public void aThinkingPortraitGoesBackToItsFirstFrame() {
    try (Play play = sierra("eSpeechSierra", "cEgo.ThinkView = TALK; cEgo.Think(\"hm\");")) {
      assertEquals(TestGame.YELLOW, play.ticks(13).pixel(10, 20));
      assertEquals(TestGame.GREEN, play.ticks(6).pixel(10, 20));
    }
  }

  @Test
  public void theFullScreenStyleHidesTheRoom() {
    try (Play play = sierra("eSpeechFullScreen", "cEgo.Say(\"hello\");")) {
      assertEquals("0,90 10x20", play.bounds(TestGame.GREEN));
      assertEquals("none", play.bounds(TestGame.BACKGROUND));
    }
  }

  @Test
  public void aThoughtIsFramedByTheBubble() {
    game.settings.setThoughtWindow(MessageBoxTest.addWindow(game));
    try (Play play =
        game.onStart("game.speech_bubble_width = 30; cEgo.Think(\"hello there\");").show()) {
      assertEquals("85,101 30x22", play.bounds(MessageBoxTest.FRAME));
    }
  }

  @Test
  public void eachSkipStyleAllowsWhatItSays() {
    List<String> seen = new ArrayList<>();
    game.onStart("SetSkipSpeech(GetGlobalInt(0)); cEgo.Say(\"a\"); Log(\"over\");");
    Project project = game.project();
    Program program = Play.compile(project);
    for (int style = 0; style < 5; style++) {
      StringBuilder ends = new StringBuilder();
      for (Consumer<Play> attempt :
          List.<Consumer<Play>>of(
              play -> play.click(5, 5), play -> play.press(Key.SPACE), play -> play.ticks(41))) {
        try (Play play = new Play(project, program, new RunOptions(1, OptionalInt.empty()))) {
          play.world().globalInts[0] = style;
          attempt.accept(play.ticks(2));
          ends.append(play.log().isEmpty() ? '-' : '+');
        }
      }
      seen.add(ends.toString());
    }
    assertEquals(List.of("+++", "-++", "--+", "++-", "+-+"), seen);
  }

  @Test
  public void oneKeyAloneMaySkip() {
    try (Play play =
        game.onStart("game.skip_speech_specific_key = eKeyTab; cEgo.Say(\"a\"); Log(\"over\");")
            .show()) {
      assertEquals("", play.press(Key.SPACE).log());
      assertEquals("over", play.press(Key.TAB).log());
    }
  }

  @Test
  public void aClickJustAfterALineTimedOutDoesNotSkipTheNext() {
    try (Play play = game.onStart("cEgo.Say(\"a\"); cEgo.Say(\"b\"); Log(\"over\");").show()) {
      assertEquals("", play.ticks(42).click(5, 5).log());
      assertEquals("over", play.ticks(20).click(5, 5).log());
    }
  }

  @Test
  public void theSpeechTypeOfLaterVersionsIsTheSameState() {
    game.settings.setAgsVersion("3.3.5");
    game.onStart(
        """
        Speech.Style = eSpeechSierra; Expect(GetGameOption(10), 1);
        Speech.SkipStyle = eSkipKeyMouse; Expect(GetGameOption(7), 3);
        Speech.SkipKey = eKeyTab; Expect(game.skip_speech_specific_key, 9);
        Speech.TextAlignment = eAlignRight; Expect(game.speech_text_align, 3);
        Speech.AnimationStopTimeMargin = 4; Expect(game.close_mouth_end_speech_time, 4);
        Speech.UseGlobalSpeechAnimationDelay = true; Speech.GlobalSpeechAnimationDelay = 8;
        Expect(cEgo.SpeechAnimationDelay, 8); Expect(game.talkanim_speed, 8);
        SetVoiceMode(eSpeechVoiceOnly); Log("%d", Speech.VoiceMode);
        """);
    try (Play play = game.start()) {
      assertEquals("2", play.log());
    }
  }

  private Play sierra(String style, String statements) {
    ego.setSpeechView(talk);
    return game.onStart("SetSpeechStyle(" + style + ");" + statements).show();
  }
}
