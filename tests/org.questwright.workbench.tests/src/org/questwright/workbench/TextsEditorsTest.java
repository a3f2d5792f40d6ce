package org.questwright.workbench;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.edit.Progress;
import org.questwright.edit.text.Translations;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** The editors of a translation and of the voice lines, with the real mouse and keyboard. */
public class TextsEditorsTest {
  @Rule public final Workbench workbench = new Workbench();

  private OpenGame game;

  @Before
  public void makeAGame() throws Exception {
    game = OpenGames.of(workbench.newGame("Words"));
  }

  @Test
  public void aTextIsTranslatedAndThatIsUndone() throws Exception {
    Ui.run(
        () ->
            game.attempt(
                () -> Translations.create(game.draft(), "German", Progress.UNSEEN).apply()));
    Author.open("German", "Words", "Translations", "German");
    RealInput.click(Author.field("Find words"));
    RealInput.type("evening, wren");
    RealInput.doubleClick(Author.cell("Evening, Wren.", 2, 2));
    RealInput.type("Abend, Wren.");
    RealInput.keys("Return");

    RealInput.click(Author.cell("Done", 0, 0));
    assertTrue(german().contains("Evening, Wren.\nAbend, Wren.\n"));
    RealInput.keys("ctrl+z");
    RealInput.click(Author.cell("New", 0, 0));
    assertFalse(german().contains("Abend"));
  }

  @Test
  public void aLineLeadsToItsSource() {
    MainWindow.select("Words");
    MainWindow.choose("Game", "Voice Lines");
    RealInput.click(Author.field("Find words"));
    RealInput.type("evening, wren");
    RealInput.doubleClick(Author.cell("Evening, Wren.", 3, 3));

    Author.awaitEditor("dBarnaby.dialog");
    assertTrue(Ui.get(() -> Ui.page().getActiveEditor() instanceof ITextEditor));
  }

  @Test
  public void aLineThatIsTypedButNotSavedIsListed() {
    TextEditorDriver script =
        TextEditorDriver.open(game.project().getFile("rooms/room2/room2.asc"));
    script.replace(0, 0, "function Test() { player.Say(\"Just typed.\"); }\n");

    MainWindow.choose("Game", "Voice Lines");
    RealInput.click(Author.field("Find words"));
    RealInput.type("just typed");
    RealInput.doubleClick(Author.cell("Just typed.", 3, 3));

    Author.awaitEditor("room2.asc");
  }

  private String german() {
    return Ui.get(() -> game.draft().files().readText("translations/German.trs"));
  }
}
