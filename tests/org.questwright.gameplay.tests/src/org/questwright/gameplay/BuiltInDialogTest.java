package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.world.CursorState;

/** The engine's own dialogs, and lists of saved games. */
public class BuiltInDialogTest {
  private static final int PANEL = 0x293042;
  private static final int PREFERRED = 0x217194;

  private final TestGame game =
      TestGuis.add(new TestGame())
          .global(
              """
              int level;
              function on_key_press(eKeyCode key) {
                if (key == eKeyF1) { level++; SaveGameDialog(); }
                if (key == eKeyF2) RestoreGameDialog();
                if (key == eKeyF3) InventoryScreen();
                if (key == eKeyF4) {
                  Log("level %d, full %d", level, lRows.FillSaveGameList());
                  int row = 0;
                  while (row < lRows.ItemCount) { Log("%d %s", lRows.SaveGameSlots[row], lRows.Items[row]); row++; }
                }
                if (key == eKeyF5) Log("%d %d", ListBoxSaveGameList(0, 4), savegameindex[0]);
              }\
              """);

  @Test
  public void quittingWaitsForAnAnswer() {
    try (Play play = game.onStart("QuitGame(1); Log(\"stays\"); QuitGame(1);").start().ticks(5)) {
      assertEquals(PANEL, play.pixel(70, 100));
      assertEquals("stays", play.press(Key.ESCAPE).log());
      assertTrue(clickPreferred(play).isOver());
    }
  }

  @Test
  public void aGlobalMessageReplacesADialogsWords() {
    game.game.getMessages().add(Furnishings.message(993, "Quit for good"));
    try (Play play = game.onStart("QuitGame(1);").start().ticks(5)) {
      int width = 4 * "Quit for good".length() + 12;
      assertEquals(
          List.of(PREFERRED, PANEL),
          List.of(play.pixel(222 - width, 103), play.pixel(219 - width, 103)));
    }
  }

  @Test
  public void anInputBoxReturnsWhatWasTypedOrNothingIfCancelled() {
    try (Play play =
        game.onStart(
                """
                Log("'%s'", Game.InputBox("Name?"));
                Log("'%s'", Game.InputBox("!Name?"));
                string buffer; InputBox("Name?", buffer); Log("'%s'", buffer);\
                """)
            .start()
            .ticks(5)) {
      assertEquals("'Ann'", play.type("Anna").press(Key.BACKSPACE).press(Key.ENTER).log());
      assertEquals("''", play.type("Bo").press(Key.ESCAPE).log());
      assertEquals("'Cy'", clickPreferred(play.type("Cy")).log());
      assertEquals("none", play.ticks(1).bounds(PANEL));
    }
  }

  @Test
  public void aQuestionShowsEvenInACutsceneThatIsSkipped() {
    try (Play play =
        game.onStart(
                "StartCutscene(eSkipESCOnly); Wait(100); Log(Game.InputBox(\"?\")); Wait(9000);"
                    + " Log(\"%d\", EndCutscene());")
            .start()
            .ticks(5)) {
      assertEquals(PANEL, play.press(Key.ESCAPE).ticks(2).pixel(63, 100));
      assertEquals("x, 1", play.type("x").press(Key.ENTER).ticks(12).log());
    }
  }

  @Test
  public void aNewNameTakesANewSlotAndAnOldOneReplacesItsGame() {
    try (Play play = game.start().finish()) {
      play.press(Key.F1).press(Key.ENTER).type("One").press(Key.ENTER);
      play.press(Key.F1).type("Two").press(Key.ENTER);
      assertEquals("level 2, full 0, 2 Two, 1 One", play.press(Key.F4).log());
      play.press(Key.F1).press(Key.DOWN).press(Key.DOWN).press(Key.ENTER);
      play.press(Key.F1).type("No").press(Key.ESCAPE);
      assertEquals("level 4, full 0, 1 One, 2 Two, 0 1", play.press(Key.F4).press(Key.F5).log());
    }
  }

  @Test
  public void theChosenGameIsRestored() {
    try (Play play = game.start().finish()) {
      assertEquals(PANEL, play.press(Key.F2).press(Key.ENTER).pixel(63, 100));
      play.press(Key.ESCAPE)
          .press(Key.F1)
          .type("One")
          .press(Key.ENTER)
          .press(Key.F1)
          .type("Two")
          .press(Key.ENTER);
      clickPreferred(play.press(Key.F2).click(100, 75)).finish();
      assertEquals("level 1, full 0, 2 Two, 1 One", play.ticks(2).press(Key.F4).log());
    }
  }

  @Test
  public void whenEverySlotIsTakenAGameMustBeReplaced() {
    game.global(
        "function repeatedly_execute() { if (level < 99) { level++; SaveGameSlot(level, \"old\"); }"
            + " }");
    try (Play play = game.start().ticks(105)) {
      assertEquals(PANEL, play.press(Key.F1).type("new").press(Key.ENTER).pixel(63, 100));
      play.press(Key.DOWN).press(Key.DOWN).type("er").press(Key.ENTER);
      assertTrue(
          play.press(Key.F4).log().startsWith("level 100, full 1, 98 older, 99 old, 97 old"));
    }
  }

  @Test
  public void theInventoryDialogLooksAtCombinesAndChoosesItems() {
    game.global(
        """
        function iKey_Look() { Log("look"); }
        function iCoin_UseInventory() { Log("with %d", player.ActiveInventory.ID); }\
        """);
    try (Play play =
        game.onStart("player.AddInventory(iKey); player.AddInventory(iCoin);")
            .start()
            .finish()
            .press(Key.F3)) {
      assertEquals(
          List.of(TestGame.GREEN, TestGame.BLUE), List.of(play.pixel(72, 62), play.pixel(96, 62)));
      assertEquals("look", play.click(172, 138).click(72, 62).log());
      assertEquals("with 1", play.click(205, 138).click(72, 62).click(96, 62).log());
      assertEquals("none", play.press(Key.ENTER).bounds(PANEL));
      assertSame(play.world().items.get(0), play.world().player().activeItem);
      assertEquals(CursorState.USE_INVENTORY, play.world().mouse.shownMode);
    }
  }

  /** Clicks the button that Enter stands for, which has the lowest pixels of its colour. */
  private static Play clickPreferred(Play play) {
    int[] pixels = play.frame().pixels();
    int last =
        IntStream.range(0, pixels.length)
            .filter(at -> (pixels[at] & 0xFFFFFF) == PREFERRED)
            .max()
            .orElseThrow();
    return play.click(last % 320, last / 320).ticks(1);
  }
}
