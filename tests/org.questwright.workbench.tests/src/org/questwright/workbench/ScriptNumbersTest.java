package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.eclipse.swt.widgets.Shell;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.View;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** Commands follow the numbers and texts that scripts pass through their own functions. */
public class ScriptNumbersTest {
  private static final String SCRIPT = "rooms/room2/room2.asc";

  @Rule public final Workbench workbench = new Workbench();

  private OpenGame game;
  private View view;

  @Before
  public void makeAGame() throws InputException {
    game = OpenGames.of(workbench.newGame("Counted"));
    view = game.model().getPlayer().getSpeechView();
    String script =
        game.draft().files().readText(SCRIPT)
            + """
            void Pose(int view, String words) { cWren.LockView(view); cWren.Say(words); }
            void Greet() {
              Pose(%d, "Ahoy.");
              Pose(Random(3), "Ahoy.");
            }
            """
                .formatted(view.getNumber());
    assertTrue(Ui.get(() -> game.edit("Add", () -> game.draft().write(SCRIPT, script))));
  }

  @Test
  public void deleteNamesAUseByNumberAndOneThatCannotBeRuledOut() {
    RealInput.chooseAt(Author.row("Counted", "Views", "WrenTalks"), "Delete…");
    Shell dialog = Author.dialog("Delete");
    Author.awaitLabel("WrenTalks has 2 uses. A use cannot be ruled out at 1 place");
    Author.press(dialog, "Cancel");
    assertEquals(view, game.model().getPlayer().getSpeechView());
  }

  @Test
  public void renumberingAsksFirstAndThenChangesThePlainNumber() throws InputException {
    RealInput.click(Author.row("Counted", "Views", "WrenTalks"));
    Author.edit("Number");
    RealInput.type("59\n");
    Author.press(Author.dialog("Renumber"), "Renumber");
    Ui.until("the new number", () -> view.getNumber() == 59);
    assertTrue(game.draft().files().readText(SCRIPT).contains("Pose(59, "));
  }

  @Test
  public void theSameWordsThroughAWrapperGetOneRecording() {
    MainWindow.choose("Game", "Number Speech…");
    Author.press(Author.dialog("Number Speech"), "Number");
    String voices = TextEditorDriver.active(game.project().getFile("voice-script.txt")).text();
    assertEquals(voices, 1, voices.lines().filter(line -> line.contains("Ahoy.")).count());
  }
}
