package org.questwright.workbench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Room;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/** Undo and Redo take back and repeat what the author did, and nothing else. */
public class UndoTest {
  @Rule public final Workbench workbench = new Workbench();

  private OpenGame game;
  private Room room;

  @Before
  public void open() throws InputException {
    game = OpenGames.of(workbench.newGame("Undone"));
    room = game.model().getRooms().get(1);
  }

  @Test
  public void anEventsFunctionThatWasTypedInStaysTheOnlyOne() throws Exception {
    Author.open("Room 2", "Undone", "Rooms", "Room 2");
    Author.layer("oCan");
    Author.handle("Any click", "room2.asc", "Wait(7);");
    TextEditorDriver script =
        TextEditorDriver.active(game.project().getFile("rooms/room2/room2.asc"));
    script.await("Wait(7);");
    String typed = script.text();

    Author.open("Room 2", "Undone", "Rooms", "Room 2");
    RealInput.click(Author.pixel(248, 117));
    undoAndRedo();

    assertEquals(typed, script.text());
    assertEquals(List.of(), Workbench.problems(game.project()));
  }

  @Test
  public void anOptionThatWasTypedInStaysTheOnlyOne() {
    Author.open("Dialogs", "Undone", "Dialogs", "dBarnaby");
    Author.tool("New Option");
    Author.answer("New Option", "Drawn");
    TextEditorDriver dialog =
        TextEditorDriver.open(game.project().getFile("dialogs/dBarnaby.dialog"));
    dialog.await("Drawn");
    dialog.click("Drawn");
    RealInput.keys("End");
    RealInput.type("\nBarnaby: Typed");
    dialog.await("Barnaby: Typed");
    String typed = dialog.text();

    Author.open("Dialogs", "Undone", "Dialogs", "dBarnaby");
    undoAndRedo();

    assertEquals(typed, dialog.text());
  }

  @Test
  public void aNewAreaComesAndGoesWithItsFirstStroke() {
    Author.open("Room 2", "Undone", "Rooms", "Room 2");
    int hotspots = room.getHotspots().size();
    Author.layer("Hotspots");
    Author.tool("Polygon");
    RealInput.click(Author.pixel(20, 20));
    RealInput.keys("Escape");
    assertFalse("a stroke that was dropped", Ui.get(game::isDirty));

    Author.tool("Brush");
    RealInput.drag(Author.pixel(20, 20), Author.pixel(60, 20));
    Ui.until("the area", () -> room.getHotspots().size() == hotspots + 1);
    RealInput.keys("ctrl+z");
    Ui.until("a clean game", () -> room.getHotspots().size() == hotspots && !game.isDirty());
    RealInput.keys("ctrl+y");
    Ui.until("the area again", () -> room.getHotspots().size() == hotspots + 1);
  }

  private void undoAndRedo() {
    RealInput.keys("ctrl+z");
    Ui.until("the undo", () -> game.draft().redoLabel().isPresent());
    RealInput.keys("ctrl+y");
    Ui.until("the redo", () -> game.draft().redoLabel().isEmpty());
  }
}
