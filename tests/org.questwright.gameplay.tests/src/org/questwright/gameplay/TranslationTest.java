package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.Test;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.port.RunOptions;
import org.questwright.model.game.Translation;

/** A game speaks the language that the player or a script has chosen. */
public class TranslationTest {
  private static final String GERMAN =
      """
      // A comment
      //#NormalFont=1
      //#SpeechFont=DEFAULT
      Door
      Tür
      Untranslated

      Say \\"hi\\"
      Sag \\"hallo\\"
      """;

  private final TestGame test = new TestGame();

  public TranslationTest() {
    for (String name : List.of("German", "Lost")) {
      Translation translation = TestGame.MAKE.createTranslation();
      translation.setName(name);
      translation.setFile("translations/" + name + ".trs");
      test.game.getTranslations().add(translation);
    }
    test.files.put("translations/German.trs", "\uFEFF" + GERMAN.replace("\n", "\r\n"));
  }

  @Test
  public void aScriptSwitchesThereAndBack() {
    try (Play play =
        test.onStart(
                """
                Expect(IsTranslationAvailable(), 0);
                Expect(Game.ChangeTranslation("german"), true);
                string name;
                Expect(GetTranslationName(name), 1); ExpectText(name, "German"); Expect(Game.NormalFont, 1);
                Log("%s %s %s %s", Game.TranslationFilename, hDoor.Name, GetTranslation("Untranslated"), GetTranslation("Say \\"hi\\""));
                Expect(Game.ChangeTranslation(""), true);
                Log(GetTranslation("Door"));
                """)
            .start()) {
      assertEquals("German Tür Untranslated Sag \"hallo\", Door", play.finish().log());
    }
  }

  @Test
  public void spacesAtTheEndsOfLinesDoNoHarm() {
    test.files.put(
        "translations/German.trs", "Door \nTür \nKey \nmit Rand \nKey\nohne\nCoin \n \n");
    test.onStart(
        "Log(\"%s|%s|%s|%s\", GetTranslation(\"Door\"), GetTranslation(\"Key \"),"
            + " GetTranslation(\"Key\"), GetTranslation(\"Coin\"));");
    try (Play play = in("German", test)) {
      assertEquals("Tür|mit Rand |ohne|Coin", play.ticks(2).finish().log());
    }
  }

  @Test
  public void aMissingFileIsReportedAndTheLanguageStays() {
    try (Play play =
        in(
            "German",
            test.onStart(
                "Log(\"%d %s\", Game.ChangeTranslation(\"Lost\"), GetTranslation(\"Door\"));"))) {
      assertEquals(
          "translations/Lost.trs: warning: the file is missing, 0 Tür",
          play.ticks(2).finish().log());
    }
  }

  @Test
  public void startingInAnUnknownLanguageNamesTheKnownOnes() {
    assertEquals(
        "game.qw: error: there is no translation \"Elvish\"; the game has German, Lost",
        assertThrows(AssertionError.class, () -> in("Elvish", test)).getCause().getMessage());
  }

  private static Play in(String language, TestGame test) {
    return new Play(
        test.project(),
        new RunOptions(1, OptionalInt.empty(), Optional.empty(), language, new MemoryStorage()));
  }
}
