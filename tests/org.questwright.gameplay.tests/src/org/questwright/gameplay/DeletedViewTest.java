package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Scripts that go through all views meet the numbers of deleted ones. */
public class DeletedViewTest {
  @Test
  public void aDeletedViewHasNoLoops() {
    TestGame game = new TestGame();
    game.addView("Last", 2, 1).setNumber(4);
    game.onStart(
        "Log(\"%d %d %d\", Game.ViewCount, Game.GetLoopCountForView(3),"
            + " Game.GetLoopCountForView(4));");
    try (Play play = game.start()) {
      assertEquals("4 0 2", play.log());
    }
  }
}
