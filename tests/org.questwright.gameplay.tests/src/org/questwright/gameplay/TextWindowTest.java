package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.model.game.TextWindow;

/** The eight buttons by which scripts reach a text window's border. */
public class TextWindowTest {
  private final TestGame game = new TestGame();
  private final TextWindow window = MessageBoxTest.addWindow(game);

  @Test
  public void itsPiecesAreButtonsInTheOrderOfAgs() {
    game.settings.setAgsVersion("3.6.3");
    window.setBottomLeft(1);
    window.setTopRight(2);
    window.setRight(3);
    window.setBottom(4);
    try (Play play =
        game.onStart(
"""
for (int i = 0; i < gFrame.ControlCount; i++) Log("%d", gFrame.Controls[i].AsButton.NormalGraphic);
Expect(gFrame.Controls[7].OwningGUI == gFrame, true); Expect(gFrame.Controls[8] == null, true);
gFrame.Controls[6].AsButton.NormalGraphic = 2; gFrame.Controls[6].SendToBack();
gFrame.Controls[6].AsButton.Click(eMouseLeft);
TextWindowGUI* w = gFrame.AsTextWindow;
Log("%d%d%d%d%d%d%d%d", w.TopLeftGraphic, w.BottomLeftGraphic, w.TopRightGraphic, w.BottomRightGraphic, w.LeftGraphic, w.RightGraphic, w.TopGraphic, w.BottomGraphic);
""")
            .show()) {
      assertEquals("5, 1, 2, 5, 5, 3, 5, 4, 51255324", play.log());
    }
  }

  @Test
  public void aNewSpriteChangesTheBorder() {
    int red = game.addSprite(TestGame.plain(2, 2, 0xAA0001));
    try (Play play =
        game.onStart(
                "SetTextWindowGUI(9); gFrame.Controls[6].AsButton.NormalGraphic = "
                    + red
                    + "; Display(\"hello[a\");")
            .show()) {
      assertEquals("147,89 26x2", play.bounds(0xAA0001));
    }
  }

  @Test
  public void aSavedGameKeepsThePiecesAndPointersToThem() {
    MemoryStorage storage = new MemoryStorage();
    game.global("Button* piece;");
    Saving.keys(
        game,
        "piece = gFrame.Controls[3].AsButton; piece.NormalGraphic = 2;",
        "Log(\"%d %d %d\", gFrame.ControlCount, piece == gFrame.Controls[3],"
            + " piece.NormalGraphic);");
    try (Play play = Saving.start(game, storage)) {
      Saving.press(play, Key.A, Key.S);
    }
    try (Play play = Saving.start(game, storage)) {
      assertEquals("8 1 2", Saving.press(play, Key.R, Key.B));
    }
  }
}
