package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.port.Storage;
import org.questwright.engine.world.CharacterState;

/** A game that was saved during a walk goes on with it. The sample must never be written again. */
public class SavedWalkTest {
  /** It is from before routes kept their velocities. */
  private static final Path SAMPLE = Path.of("samples/save-format-1/walking.qwsave");

  /** What ran before the sample was saved. */
  private static final String HISTORY =
      """
      cEgo.Walk(160, 170); cEgo.AddWaypoint(160, 120);
      object[0].Move(240, 120, 2); Wait(60); SaveGameSlot(1, "Walking");
      """;

  static TestGame game() {
    return Saving.keys(new TestGame(), HISTORY, "Log(\"%d,%d %d\", cEgo.x, cEgo.y, object[0].X);");
  }

  @Test
  public void theSamplesWalksEndWithoutAJump() throws IOException {
    Storage storage = new MemoryStorage();
    storage.write(Saving.SLOT_1, Files.readAllBytes(SAMPLE));
    try (Play play = Saving.start(game(), storage)) {
      play.press(Key.R);
      CharacterState player = play.world().player();
      assertTrue(player.isMoving() && player.x > 120 && player.x < 160);
      for (int tick = 0; tick < 300; tick++) {
        int x = player.x;
        int y = player.y;
        play.ticks(1);
        assertTrue(player.x >= x && player.x <= x + 4 && Math.abs(player.y - y) <= 4);
      }
      assertEquals("160,120 240", Saving.press(play, Key.B));
    }
  }
}
