package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.port.Storage;

/** What format 1 has stored still opens. The sample must never be written again. */
public class FrozenSaveTest {
  private static final Path SAMPLE = Path.of("samples/save-format-1");

  private static final String VARIABLES =
      """
      struct Pet { int age; String name; short tricks[2]; };
      managed struct Box { float size; };
      Pet pets[2]; Box* box; int steps[]; string buffer; char letter;
      Character* friend; DynamicSprite* made; Overlay* note;
      """;

  /** What ran before the sample was saved. */
  private static final String HISTORY =
      """
      pets[1].age = 6; pets[1].name = "Réx"; pets[1].tricks[1] = -9;
      box = new Box; box.size = 1.5; steps = new int[3]; steps[2] = 7;
      StrCopy(buffer, "old"); letter = 'q'; friend = cBob;
      made = DynamicSprite.CreateFromExistingSprite(4); made.Resize(8, 6);
      object[0].Graphic = made.Graphic;
      note = Overlay.CreateGraphical(250, 10, 2, true);
      cEgo.AddInventory(iCoin); cEgo.ActiveInventory = iCoin; cBob.x = 222; GiveScore(12);
      lNote.Text = "Saved"; lRows.AddItem("Row"); sLevel.Value = 4;
      hotspot[1].Enabled = false; SetGlobalInt(3, 33); SetTimer(2, 4000);
      DrawingSurface* wall = Room.GetDrawingSurfaceForBackground();
      wall.DrawImage(5, 5, 3); wall.Release();
      """;

  private static final String REPORT =
      """
      Log("%d %s %d %.1f %d %s %c %s", pets[1].age, pets[1].name, pets[1].tricks[1], box.size,
          steps[2], buffer, letter, friend.Name);
      Log("%d %d %s %d %d", made.Width, note.X, cEgo.ActiveInventory.Name, cBob.x, game.score);
      Log("%s %s %d %d %d", lNote.Text, lRows.Items[0], sLevel.Value, hotspot[1].Enabled,
          GetGlobalInt(3));
      ExpectPixel(6, 6, "0000FF"); ExpectPixel(41, 118, "FFFF00"); ExpectPixel(251, 11, "00FF00");
      """;

  static TestGame game() {
    return Saving.keys(Furnishings.add(new TestGame()).global(VARIABLES), HISTORY, REPORT);
  }

  @Test
  public void theSampleRestoresWhole() throws IOException {
    Storage storage = new MemoryStorage();
    storage.write(Saving.SLOT_1, Files.readAllBytes(SAMPLE.resolve("slot001.qwsave")));
    try (Play play = Saving.start(game(), storage)) {
      assertEquals(
          "6 Réx -9 1.5 7 old q Bob, 8 250 Coin 222 12, Saved Row 4 0 33",
          Saving.press(play, Key.R, Key.B));
    }
  }
}
