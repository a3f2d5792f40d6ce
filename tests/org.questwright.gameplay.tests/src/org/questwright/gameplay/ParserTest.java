package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.Map;
import org.junit.Test;
import org.questwright.engine.bindings.dialog.ParserApi;
import org.questwright.engine.session.Services;
import org.questwright.model.game.ParserWord;

/** What the player types is compared with a script's patterns. */
public class ParserTest {
  private static final Map<String, Integer> WORDS =
      Map.of(
          "the", 0, "look", 1, "examine", 1, "get", 2, "pick up", 2, "pick", 3, "door", 4, "apple",
          5, "red", 6, "big", 7);

  @Test
  public void patternsFitWhatTheyDescribe() {
    try (Play play = game().start()) {
      ParserApi parser = parserOf(play);
      """
      Examine THE door!    | look door            | true
      look                 | look door            | false
      look door apple      | look door            | false
      pick up the apples   | get apple            | true
      pick apple           | get apple            | false
      pick apple           | pick up,pick apple   | true
      get door             | look,get apple,door  | true
      get red apple        | get [red] apple      | true
      get apple            | get [big red] apple  | true
      get big apple        | get [red,big] apple  | true
      get big apple        | get [big red] apple  | false
      look                 | look [door]          | true
      look zorb            | look anyword         | true
      look                 | look anyword         | false
      look zorb at me      | look rol             | true
      look                 | look rol             | true
      get door             | look nonsense        | false
      """
          .lines()
          .map(row -> row.split(" *\\| "))
          .forEach(
              row -> {
                parser.parseText(row[0]);
                assertEquals(row[0] + " / " + row[1], Boolean.valueOf(row[2]), parser.said(row[1]));
              });
    }
  }

  @Test
  public void scriptsFindWordsAndTheFirstUnknownOne() {
    try (Play play =
        game()
            .onStart(
                """
                Log("%d %d %d", Parser.FindWordID("Examine"), Parser.FindWordID("the"), Parser.FindWordID("zorb"));
                Parser.ParseText("look door");
                Log("%d %d", Parser.Said("look door"), Parser.SaidUnknownWord() == null);
                ParseText("get Zorb blip");
                string word;
                Log("%s %d %d", Parser.SaidUnknownWord(), SaidUnknownWord(word), Said("get rol"));
                Log(word);
                """)
            .start()) {
      assertEquals("1 0 -1, 1 1, zorb 1 1, zorb", play.finish().log());
    }
  }

  @Test
  public void aPatternWithAWordThatCannotBeTypedIsFalseWithAWarning() {
    try (Play play = game().start()) {
      ParserApi parser = parserOf(play);
      parser.parseText("look door");
      assertFalse(
          parser.said("look dor") || parser.said("look the door") || parser.said("look door]"));
      assertEquals(
          "warning: Said(\"look dor\") is false: \"dor\" is not among the parser's words, warning:"
              + " Said(\"look the door\") is false: \"the\" is a word that the parser ignores,"
              + " warning: Said(\"look door]\") is false: each [ needs one ], and brackets cannot"
              + " hold brackets",
          play.log());
    }
  }

  private static TestGame game() {
    TestGame test = new TestGame();
    WORDS.forEach(
        (text, group) -> {
          ParserWord word = TestGame.MAKE.createParserWord();
          word.setWord(text);
          word.setGroup(group);
          test.game.getWords().add(word);
        });
    return test;
  }

  private static ParserApi parserOf(Play play) {
    Services services = play.services();
    return new ParserApi(
        services.game(), services.world(), services.translator(), services.scriptWarnings());
  }
}
