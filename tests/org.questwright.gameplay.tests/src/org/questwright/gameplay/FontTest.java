package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.model.game.Font;
import org.questwright.model.game.OutlineStyle;
import org.questwright.model.game.SpeechStyle;

/** How fonts measure and draw in each version of AGS, and what happens without one. */
public class FontTest {
  private static final int WHITE = 0xFFFFFF;
  private static final String DRAW =
      "DrawingSurface *s = Room.GetDrawingSurfaceForBackground(); s.DrawingColor = 15;"
          + " s.DrawString(10, 10, %1$s, \"ab\");"
          + " s.DrawStringWrapped(10, 30, 99, %1$s, eAlignLeft, \"a b\"); s.Release();"
          + " o = Overlay.CreateTextual(10, 50, 99, %1$s, 15, \"ab\");";

  @Test
  public void nullFontMeasuresNothing() {
    assertEquals(
        "-1 0 0 0 0",
        measure(
            game("3.6.2"),
            "eNullFont",
            "GetTextWidth(\"ab\", eNullFont)",
            "GetTextHeight(\"a[b\", eNullFont, 99)",
            "GetFontHeight(eNullFont)",
            "GetFontLineSpacing(eNullFont)"));
  }

  @Test
  public void drawingInFontThatIsNotThereDrawsNothingInAnyVersion() {
    for (String version : List.of("3.2.1", "3.6.2")) {
      for (String font : List.of("0", "-1", "9")) {
        TestGame game = game(version).script(1, "Overlay *o;").onStart(DRAW.formatted(font));
        try (Play play = game.show()) {
          assertEquals(font.equals("0"), isShown(play, WHITE));
          assertEquals(font.equals("9"), play.log().contains("warning: there is no font 9"));
        }
      }
    }
  }

  @Test
  public void settingOrMeasuringFontThatIsNotThereStopsOnlyBefore362() {
    for (String statement : List.of("Game.NormalFont = -1;", "GetTextWidth(\"a\", -1);")) {
      String message =
          assertThrows(AssertionError.class, () -> game("3.6.1").onStart(statement).start())
              .getMessage();
      assertTrue(message, message.contains("there is no font -1"));
    }
    try (Play play =
        game("3.6.2").onStart("Game.SpeechFont = 9; Expect(Game.SpeechFont, -1);").start()) {
      String log = play.log();
      assertTrue(log, log.contains("warning: there is no font 9"));
    }
  }

  @Test
  public void everythingThatShowsTextGoesOnInTheNullFont() {
    for (SpeechStyle style : SpeechStyle.values()) {
      TestGame game = Furnishings.add(game("3.6.3"));
      game.settings.setSpeechStyle(style);
      game.onStart(
          """
          Game.NormalFont = eNullFont; Game.SpeechFont = eNullFont;
          for (int g = 0; g < Game.GUICount; g++) {
            gui[g].Visible = true;
            for (int i = 0; i < gui[g].ControlCount; i++) {
              GUIControl *c = gui[g].Controls[i];
              if (c.AsLabel != null) { c.AsLabel.Text = "a[b"; c.AsLabel.Font = eNullFont; }
              if (c.AsButton != null) c.AsButton.Font = eNullFont;
              if (c.AsTextBox != null) c.AsTextBox.Font = eNullFont;
              if (c.AsListBox != null) { c.AsListBox.AddItem("a"); c.AsListBox.Font = eNullFont; }
            }
          }
          SetSkipSpeech(2);
          cEgo.Say("a"); cEgo.Think("a"); cEgo.SayBackground("a");
          Display("a"); DisplayTopBar(20, 15, 1, "a", "b"); Game.InputBox("a");
          Log("done");
          """);
      try (Play play = game.start()) {
        String log = "";
        for (int round = 0; round < 60 && log.isEmpty(); round++) {
          play.ticks(10).frame();
          log = play.press(Key.ENTER).log();
        }
        assertEquals("done", log);
      }
    }
  }

  @Test
  public void dialogOptionsTellTheNullFontFromTheUsualOne() {
    String script =
        "Expect(DialogOptions.Font, eUndefinedFont); DialogOptions.Font = eNullFont;"
            + " Expect(DialogOptions.Font, -1); DialogOptions.Font = eUndefinedFont;";
    try (Play play = game("3.6.3").onStart(script).start()) {
      assertEquals(-1, play.world().options.optionsFont);
    }
  }

  @Test
  public void wordThatIsTooLongBreaksOneLetterSoonerBefore36() {
    String height = "GetTextHeight(\"abcdef\", 0, 13)";
    assertEquals("18", measure(game("3.5.1"), height));
    assertEquals("12", measure(game("3.6.0"), height));
  }

  @Test
  public void textWithLetterThatFitsNoLineIsNotShown() {
    String[] heights = {
      "GetTextHeight(\"ab\", 0, 4)", "GetTextHeight(\"a\", 0, 4)", "GetTextHeight(\"a\", 0, 2)"
    };
    assertEquals("0 6 0", measure(game("3.5.1"), heights));
    assertEquals("0 0 0", measure(game("3.6.0"), heights));
  }

  @Test
  public void outlineFontRaisesTextOnlyFrom362() {
    for (String version : List.of("3.6.1", "3.6.2")) {
      TestGame game = game(version);
      font(game).setOutline(OutlineStyle.FONT);
      font(game).setOutlineFont(game.game.getFonts().get(1));
      game.game.getFonts().get(1).setSizeMultiplier(2);
      assertEquals(
          version.equals("3.6.1") ? "12 6" : "12 12",
          measure(game, "GetFontHeight(0)", "GetTextHeight(\"a\", 0, 99)"));
    }
  }

  @Test
  public void automaticOutlineIsMeasuredAsEachVersionDoes() {
    assertEquals("6 8", outlined("3.2.1", false, 1));
    assertEquals("5 8", outlined("3.2.1", true, 1));
    assertEquals("5 8", outlined("3.5.1", true, 1));
    assertEquals("14 20", outlined("3.5.1", true, 3));
    assertEquals("6 8", outlined("3.6.0", true, 1));
  }

  @Test
  public void labelsAddPixelToTheLineSpacingBefore36() {
    for (String version : List.of("3.5.1", "3.6.0")) {
      TestGame game = game(version);
      font(game).setLineSpacing(10);
      try (Play play = game.start()) {
        assertEquals(
            version.equals("3.5.1") ? 11 : 10,
            play.services().textRenderer().font(0).labelSpacing());
      }
    }
  }

  @Test
  public void letterSpacingAndCustomHeightCount() {
    TestGame game = game("3.6.3");
    font(game).setLetterSpacing(3);
    font(game).setCustomHeight(20);
    assertEquals(
        "18 40", measure(game, "GetTextWidth(\"abc\", 0)", "GetTextHeight(\"abc\", 0, 18)"));
    game = game("3.6.3").script(1, "Overlay *o;").onStart(DRAW.formatted("0"));
    font(game).setLetterSpacing(3);
    try (Play play = game.show()) {
      assertEquals(
          List.of(TestGame.BACKGROUND, WHITE), List.of(play.pixel(16, 10), play.pixel(17, 10)));
    }
  }

  /** Returns the width and height of a letter with an automatic outline. */
  private static String outlined(String version, boolean highResFonts, int multiplier) {
    TestGame game = game(version);
    game.settings.setHighResFonts(highResFonts);
    font(game).setOutline(OutlineStyle.AUTOMATIC);
    font(game).setSizeMultiplier(multiplier);
    return measure(game, "GetTextWidth(\"a\", 0)", "GetTextHeight(\"a\", 0, 99)");
  }

  private static TestGame game(String version) {
    TestGame game = new TestGame();
    game.settings.setAgsVersion(version);
    return game;
  }

  private static Font font(TestGame game) {
    return game.game.getFonts().get(0);
  }

  private static String measure(TestGame game, String... values) {
    String format = "%d ".repeat(values.length).strip();
    game.onStart("Log(String.Format(\"" + format + "\", " + String.join(", ", values) + "));");
    try (Play play = game.start()) {
      return play.log();
    }
  }

  private static boolean isShown(Play play, int rgb) {
    return Arrays.stream(play.frame().pixels()).anyMatch(it -> (it & 0xFFFFFF) == rgb);
  }
}
