package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.questwright.model.project.MaskKind;

/** Walks over awkward ground. */
public class WalkableAreaTest {
  private final TestGame game = new TestGame();

  @Test
  public void walkStraightAlongAJaggedEdgeStaysOnIt() {
    game.mask(1, MaskKind.WALKABLE_AREAS, 0, 0, 0, 320, 200);
    for (int step = 0; step < 30; step++) {
      game.mask(1, MaskKind.WALKABLE_AREAS, 1, 10 * step, 100 + 3 * step + step % 2, 10, 100);
    }
    game.global(
        "function repeatedly_execute_always() { if (cEgo.Moving) Expect(GetWalkableAreaAt(cEgo.x,"
            + " cEgo.y), 1); }");
    game.onStart(
        """
        int y = 150;
        while (y < 200) {
          cEgo.x = 9; cEgo.y = 103;
          cEgo.WalkStraight(295, y, eBlock);
          Expect(GetWalkableAreaAt(cEgo.x, cEgo.y), 1);
          cEgo.WalkStraight(cEgo.x, 199, eBlock);
          Expect(cEgo.y, 199);
          y += 7;
        }
        Log("free");
        """);
    try (Play play = game.start()) {
      assertEquals("free", play.finish().log());
    }
  }

  @Test
  public void placeOnWalkableAreaFindsAStripOfOnePixel() {
    game.settings.setAgsVersion("3.6.2");
    game.mask(1, MaskKind.WALKABLE_AREAS, 0, 0, 0, 320, 200)
        .mask(1, MaskKind.WALKABLE_AREAS, 1, 0, 77, 320, 1);
    try (Play play =
        game.onStart("cEgo.PlaceOnWalkableArea(); Log(\"%d,%d\", cEgo.x, cEgo.y);").start()) {
      assertEquals("100,77", play.log());
    }
  }

  @Test
  public void aLongFlatWalkEndsOnItsTargetAndStopsAtOnce() {
    game.addRoom(3, 2000, 200);
    game.onStart("player.ChangeRoom(3, 50, 150);");
    game.script(
        3,
        "function room_AfterFadeIn() { cEgo.Walk(1850, 157); while (cEgo.x != 1850) Wait(1);"
            + " Log(\"%d %d %d\", cEgo.y, cEgo.Moving, cEgo.Frame); }");
    try (Play play = game.start()) {
      assertEquals("157 0 0", play.finish().log());
    }
  }
}
