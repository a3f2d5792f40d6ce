package org.questwright.gameplay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.port.Storage;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.media.Bitmap;

/** Scripts save, restore, restart and delete, and a bad save costs the player nothing. */
public class SavedGamesTest {
  private static final String COUNT_VISITS =
      "int visits = 3; function room_Load() { visits++; Log(\"%d\", visits); }";
  private static final String TO_THE_OTHER_ROOM = "cEgo.ChangeRoom(3 - cEgo.Room);";
  private static final String POINT_THEN_RESTART =
      "if (cEgo.Room == 1) SetRestartPoint(); else RestartGame();";

  private final Storage storage = new MemoryStorage();
  private final TestGame game = new TestGame().global("int count = 1;");

  @Test
  public void aRestoreUndoesAllThatHappenedSince() {
    game.global(
        "function on_event(EventType event, int data) { if (event == eEventRestoreGame) Log(\"slot"
            + " %d\", data); }");
    try (Play play =
        start(
            "count++; cEgo.AddInventory(iKey); cEgo.ChangeRoom(2);",
            "Log(\"%d %d %d %d\", count, cEgo.HasInventory(iKey), cEgo.Room,"
                + " HasPlayerBeenInRoom(2));")) {
      assertEquals(
          "2 1 2 1, slot 1, 1 0 1 0", Saving.press(play, Key.S, Key.A, Key.B, Key.R, Key.B));
      assertEquals(TestGame.BLUE, play.pixel(45, 115));
    }
  }

  @Test
  public void theGameIsSavedAsTheScriptLeavesIt() {
    try (Play play = start("SaveGameSlot(1, \"\"); count = 5;", "Log(\"%d\", count); count = 9;")) {
      assertEquals("5, 5", Saving.press(play, Key.A, Key.B, Key.R, Key.B));
    }
  }

  @Test
  public void aRestartGoesBackToTheEndOfGameStart() {
    game.global("function game_start() { count = 2; Log(\"start\"); }")
        .script(1, "function room_FirstLoad() { Log(\"first\"); }");
    try (Play play =
        start("count++; cEgo.ChangeRoom(2);", "Log(\"%d %d\", count, cEgo.Room); RestartGame();")) {
      assertEquals("start, first, 3 2, first, 2 1, first", Saving.press(play, Key.A, Key.B, Key.B));
    }
  }

  @Test
  public void aRestartPointCanBeMoved() {
    try (Play play =
        start(
            "count = 7; SetRestartPoint();",
            "Log(\"%d\", count); count++; RestoreGameSlot(999);")) {
      assertEquals("7, 7", Saving.press(play, Key.A, Key.B, Key.B));
    }
  }

  @Test
  public void aRestartResetsARoomThatWasEnteredOnlyAfterItsPoint() {
    game.script(2, COUNT_VISITS);
    try (Play play = start("cEgo.ChangeRoom(2);", "RestartGame();")) {
      assertEquals("4, 4", Saving.press(play, Key.A, Key.B, Key.A));
    }
  }

  @Test
  public void aRestartPointKeepsTheVariablesOfARoomThatWasLeft() {
    game.script(2, COUNT_VISITS);
    try (Play play = start(TO_THE_OTHER_ROOM, POINT_THEN_RESTART)) {
      assertEquals("4, 5, 5", Saving.press(play, Key.A, Key.A, Key.B, Key.A, Key.B, Key.A));
    }
  }

  @Test
  public void aRestartPointKeepsWhatARestoreHasPutIntoARoomThatNeverRan() {
    game.script(2, COUNT_VISITS);
    try (Play play = start(TO_THE_OTHER_ROOM, POINT_THEN_RESTART)) {
      assertEquals("4", Saving.press(play, Key.A, Key.A, Key.S));
    }
    try (Play play = Saving.start(game, storage)) {
      assertEquals("5, 5", Saving.press(play, Key.R, Key.B, Key.A, Key.B, Key.A));
    }
  }

  @Test
  public void deletingASlotMovesTheLastIntoItsPlace() {
    try (Play play =
        start(
            "SaveGameSlot(2, \"Second\"); SaveGameSlot(3, \"Thïrd\"); SaveGameSlot(100,"
                + " \"Quick\");",
            "DeleteSaveSlot(1); string old; Log(\"%s %d %d\", Game.GetSaveSlotDescription(1),"
                + " Game.GetSaveSlotDescription(3) == null, GetSaveSlotDescription(100, old));"
                + " Log(old);")) {
      assertEquals("Thïrd 1 1, Quick", Saving.press(play, Key.S, Key.A, Key.B));
      assertEquals(
          List.of(new SaveSlots.Slot(1, "Thïrd"), new SaveSlots.Slot(2, "Second")),
          play.services().saveSlots().list());
    }
  }

  @Test
  public void savesCanHaveAFolderOfTheirOwn() throws IOException {
    try (Play play = start("Expect(Game.SetSaveGameDirectory(\"$MYDOCS$/Part two\"), true);", "")) {
      Saving.press(play, Key.A, Key.S);
      assertEquals(List.of("slot001.qwsave"), storage.list("saves/Part two"));
    }
  }

  @Test
  public void aSaveCarriesAScreenshotIfTheGameWantsOne() {
    game.settings.setSaveScreenshots(true);
    try (Play play = start("", "")) {
      Saving.press(play, Key.S);
      Bitmap picture = play.services().saveSlots().screenshot(1).orElseThrow();
      assertEquals(160, picture.width());
      assertEquals(TestGame.BLUE, picture.get(24, 57) & 0xFFFFFF);
    }
  }

  @Test
  public void theEnginesDialogsSaveAndRestore() {
    try (Play play =
        start("SaveGameDialog();", "count++; Log(\"%d\", count); RestoreGameDialog();")) {
      play.press(Key.A).type("Mine").press(Key.ENTER).press(Key.B).press(Key.ENTER).press(Key.B);
      assertEquals("2, 2", play.log());
      assertEquals("Mine", play.services().saveSlots().list().get(0).description());
    }
  }

  @Test
  public void aRoomCanForbidTheDialogs() {
    game.room(1).setSaveAllowed(false);
    try (Play play = start("SaveGameDialog();", "")) {
      play.press(Key.A).type("Mine").press(Key.ENTER).finish();
      assertEquals(List.of(), play.services().saveSlots().list());
    }
  }

  @Test
  public void hundredsOfDynamicSpritesComeBackAndCanBeDeleted() {
    game.global("DynamicSprite* made[400];");
    try (Play play =
        start(
            "int i; while (i < 400) { made[i] = DynamicSprite.Create(1 + i, 2); i++; }",
            "int i; while (i < 400) { int slot = made[i].Graphic; Expect(Game.SpriteWidth[slot], 1"
                + " + i); made[i].Delete(); Expect(Game.SpriteWidth[slot], 0); i++; }"
                + " Log(\"gone\");")) {
      assertEquals("gone, gone", Saving.press(play, Key.A, Key.S, Key.B, Key.R, Key.B));
    }
  }

  @Test
  public void anOpenFileGoesOnWhereItWas() {
    game.global("File* f;");
    try (Play play =
        start(
            "f = File.Open(\"a\", eFileWrite); f.WriteInt(1); f.WriteInt(2); f = File.Open(\"a\","
                + " eFileRead); f.ReadInt();",
            "Log(\"%d\", f.ReadInt());")) {
      assertEquals("2, 2", Saving.press(play, Key.A, Key.S, Key.B, Key.R, Key.B));
    }
  }

  @Test
  public void aBadSaveIsRefusedUntouchedAndTheGameGoesOn() throws IOException {
    try (Play play = start("count++;", "Log(\"%d\", count);")) {
      Saving.press(play, Key.S, Key.A);
      byte[] good = storage.read(Saving.SLOT_1).orElseThrow();
      byte[] flipped = good.clone();
      flipped[good.length / 2] ^= 1;
      byte[] newer = good.clone();
      newer[11] = 2;
      assertRefused(play, flipped, "the file is damaged");
      for (int length : new int[] {0, 5, 11, 14, good.length - 1}) {
        assertRefused(play, Arrays.copyOf(good, length), "the file is damaged");
      }
      assertRefused(
          play, "Adventure Game Studio saved game".getBytes(UTF_8), "the file is not a saved game");
      assertRefused(play, newer, "it was saved by a newer version of the engine, in format 2");
      assertRefused(
          play,
          savedBy(other -> other.settings.setGuid("other"), ""),
          "it was saved by another game");
      assertRefused(
          play,
          savedBy(other -> other.addRoom(7, 320, 200), "cEgo.ChangeRoom(7);"),
          "it was saved in a room that the game no longer has");
    }
  }

  private void assertRefused(Play play, byte[] file, String reason) throws IOException {
    storage.write(Saving.SLOT_1, file);
    play.press(Key.R);
    assertNotEquals("a message shows", "none", play.bounds(0xFFFFFF));
    assertEquals(
        "slot001.qwsave: warning: " + reason + ", 2", Saving.press(play, Key.SPACE, Key.B));
    assertEquals(TestGame.BLUE, play.pixel(45, 115));
    assertArrayEquals(file, storage.read(Saving.SLOT_1).orElseThrow());
  }

  private static byte[] savedBy(Consumer<TestGame> difference, String statements)
      throws IOException {
    TestGame other = Saving.keys(new TestGame(), statements, "");
    difference.accept(other);
    Storage storage = new MemoryStorage();
    try (Play play = Saving.start(other, storage)) {
      Saving.press(play, Key.A, Key.S);
      return storage.read(Saving.SLOT_1).orElseThrow();
    }
  }

  private Play start(String onA, String onB) {
    return Saving.start(Saving.keys(game, onA, onB), storage);
  }
}
