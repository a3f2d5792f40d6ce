package org.questwright.edit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.naming.Renaming;
import org.questwright.edit.naming.Usages;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.text.SpeechNumbers;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GamePackage;
import org.questwright.model.game.View;

/**
 * Things that scripts know by number are found, renumbered and voiced through the game's own
 * functions.
 */
public class NumbersInScriptsTest {
  private static final String SCRIPT = "scripts/GlobalScript.asc";

  @Rule public final StarterDraft starter = new StarterDraft();
  private View view;

  @Before
  public void addAView() throws InputException {
    view = (View) ThingEdits.add(starter.draft, starter.game(), GamePackage.Literals.VIEW);
    starter.draft.edit("Number", () -> view.setNumber(59));
  }

  @Test
  public void aNumberIsFollowedThroughParametersVariablesFieldsAndResults() throws InputException {
    starter.append(
        SCRIPT,
        """
        struct Look { int view; }; Look looks[2];
        void Wear(this Character*, int costume) { if (costume > 0) this.ChangeView(costume); }
        void Dress(int pause, int costume) { Wait(pause); player.Wear(costume); }
        int Best() { return 59; }
        void f() {
          object[0].SetView(59);
          Dress(59, 1);
          Dress(1, 59);
          looks[1].view = 59;
          player.SpeechView = looks[0].view; player.LockView(Best());
          int now = player.View;
          if (now != 59) player.x = 59;
        }
        """);
    assertEquals(
        List.of(
            "int Best() { return 59; }",
            "object[0].SetView(59);",
            "Dress(1, 59);",
            "looks[1].view = 59;",
            "if (now != 59) player.x = 59;"),
        lines(view, true));
    assertEquals(List.of(), lines(view, false));
    Renaming.renumber(starter.draft, view, 70);
    String text = starter.text(SCRIPT);
    assertEquals(
        List.of(5L, 2L),
        Stream.of("70", "59")
            .map(
                digits ->
                    Pattern.compile("\\b" + digits + "\\b")
                        .matcher(text.substring(text.indexOf("struct Look")))
                        .results()
                        .count())
            .toList());
    assertTrue(text.contains("Dress(59, 1);") && text.contains("if (now != 70) player.x = 59;"));
  }

  @Test
  public void whatCannotBeRuledOutOrRewrittenIsListed() throws InputException {
    starter.append(
        SCRIPT,
        """
        #define COAT 59
        void Both(int number) { player.ChangeView(number); player.ChangeRoom(number); }
        void f() {
          player.LockView(COAT);
          Both(59);
          player.LockView(50 + Random(9));
        #ifdef NEVER
          Whatever(59);
        #endif
        }
        """);
    String before = starter.text(SCRIPT);
    assertEquals(List.of("player.LockView(COAT);", "Both(59);"), lines(view, true));
    assertEquals(List.of("player.LockView(50 + Random(9));", "Whatever(59);"), lines(view, false));
    assertEquals(4, Usages.leftByRenumbering(starter.draft, view, Progress.UNSEEN).size());
    Renaming.renumber(starter.draft, view, 70);
    assertEquals(before, starter.text(SCRIPT));
  }

  @Test
  public void aNumberedClipAndAnOldViewFieldAreFound() throws InputException {
    AudioClip clip = GameFactory.eINSTANCE.createAudioClip();
    starter.draft.edit(
        "Old",
        () -> {
          starter.game().getSettings().setStrictAudio(false);
          starter.game().getSettings().setStrictObjects(false);
        });
    ThingEdits.add(starter.draft, starter.game(), clip, "aSound60");
    starter.append(
        SCRIPT, "void f() {\nPlaySound(60);\nPlayMusic(60);\nplayer.talkview = 58;\n}\n");
    assertEquals(List.of("PlaySound(60);"), lines(clip, true));
    String refusal =
        assertThrows(
                EditRefusedException.class,
                () -> Renaming.prepare(starter.draft, clip, "aDoor", (done, total) -> {}))
            .getMessage();
    assertTrue(refusal, refusal.contains("plays aSound60 by the number in its name"));
    Renaming.renumber(starter.draft, view, 70);
    assertTrue(starter.text(SCRIPT).contains("player.talkview = 69;"));
  }

  @Test
  public void speechIsNumberedThroughWrappersOnceForEachWording() throws InputException {
    starter.append(
        SCRIPT,
        """
        void SayIfPlayer(this Character*, String text) { if (text != null && player == this) player.Say(text); }
        void Relay(int pause, Character* who, const string text) { Wait(pause); who.SayIfPlayer(text); }
        void Measured(String text) { cWren.Say(text); Wait(text.Length); }
        void f() {
          cBarnaby.Say("&90 Nein.");
          cBarnaby.SayIfPlayer("Nein.");
          Relay(1, cBarnaby, "Doch."); character[cBarnaby.ID].Say("Doch.");
          Measured("Long."); character[Random(1)].Say("Anyone.");
        }
        """);
    SpeechNumbers numbers = new SpeechNumbers(starter.draft, Progress.UNSEEN);
    numbers.apply();
    String text = starter.text(SCRIPT);
    Matcher cue = Pattern.compile("Relay\\(1, cBarnaby, \"&(\\d+) Doch").matcher(text);
    assertTrue(
        text,
        cue.find()
            && text.contains(".Say(\"&" + cue.group(1) + " Doch.")
            && text.contains("SayIfPlayer(\"&90 Nein."));
    List<String> script =
        starter
            .text(SpeechNumbers.VOICE_SCRIPT)
            .lines()
            .map(line -> line.replaceAll("^\\S+:\\d+: | +(?= )", ""))
            .toList();
    assertEquals(
        List.of("barn90 Nein.", "barn" + cue.group(1) + " Doch."),
        script.stream().filter(line -> line.matches(".*(Nein|Doch)\\.")).toList());
    assertEquals(2, numbers.skipped());
    assertEquals(List.of("Long.", "Anyone."), script.subList(script.size() - 2, script.size()));
  }

  private List<String> lines(EObject thing, boolean sure) throws InputException {
    return Usages.of(starter.draft, List.of(thing), Progress.UNSEEN).stream()
        .filter(use -> use.sure() == sure)
        .map(Usages.Use::how)
        .toList();
  }
}
