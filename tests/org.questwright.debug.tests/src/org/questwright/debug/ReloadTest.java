package org.questwright.debug;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.questwright.debug.DapClient.DIALOG;
import static org.questwright.debug.DapClient.ROOM;

import java.nio.file.Files;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Saving files while the game runs. */
public class ReloadTest {
  @Rule public final DapClient game = new DapClient();

  @Before
  public void start() throws Exception {
    game.write(
        ROOM,
"""
struct Door { int width; };
Door doors[2]; int loads, shown; String word;
function room_Load() { loads++; doors[1].width = 7; word = "kept"; player.x = 99; }
function repeatedly_execute_always() {
  shown = 1;
}
""");
    game.breakAt(ROOM, 5, "loads == 1", "1");
    game.launch();
    game.stopped("breakpoint");
    game.resume();
  }

  @Test
  public void aScriptTakesEffectAndKeepsItsVariablesByName() throws Exception {
    game.save(
        ROOM,
        "int width; };\nDoor doors[2]; int loads,",
        "int height, width; };\nint fresh = 3; Door doors[4]; int loads,");
    game.heard("Reloaded " + ROOM);
    game.save(ROOM, "shown = 1", "shown = 2");
    game.heard("Reloaded " + ROOM);
    game.breakAt(ROOM, 5, "shown == 2", "");
    game.stopped("breakpoint");
    assertEquals(
        "\"1 3 7 kept 99\"",
        game.value(
            "String.Format(\"%d %d %d %s %d\", loads, fresh, doors[1].width, word, player.x)"));
  }

  @Test
  public void aChangeWaitsUntilNoScriptIsRunning() throws Exception {
    game.breakAt(ROOM, 5, "", "1");
    game.stopped("breakpoint");
    game.save(ROOM, "shown = 1", "shown = 2");
    game.out();
    assertEquals("1", game.value("shown"));
    game.resume();
    game.heard("Reloaded");
  }

  @Test
  public void aChangeWithErrorsLeavesTheGameAndSaysWhy() throws Exception {
    game.save(ROOM, "shown = 1", "shown = two");
    assertTrue(
        game.heard("The change was not reloaded")
            .contains(ROOM + ":5:11: error: 'two' is not declared"));
    game.pauseInRoom();
    assertEquals("1", game.value("shown"));
    game.resume();
    game.save(ROOM, "two", "2");
    game.heard("Reloaded");
  }

  @Test
  public void aDialogTakesEffectWhileItsOptionsShow() throws Exception {
    game.write(DIALOG, "@S\nreturn\n@1 \"One\"\nreturn\n@2 \"Two\"\nstop\n");
    game.save(ROOM, "shown = 1;", "shown++; }\nfunction repeatedly_execute() {");
    game.heard("Reloaded");
    game.save(DIALOG, "\"One\"", "\"Uno\"");
    game.heard("Reloaded " + DIALOG);
    game.pauseInRoom();
    assertEquals("\"Uno\"", game.value("dBarnaby.GetOptionText(1)"));
  }

  @Test
  public void aRoomTakesEffectAndKeepsPositions() throws Exception {
    game.save("rooms/room1/room1.qw", "\"Oil barrel\"", "\"Tar barrel\"");
    game.heard("Reloaded rooms/room1/room1.qw");
    game.pauseInRoom();
    assertEquals("\"Tar barrel\"", game.value("hBarrel.Name"));
    assertEquals("100", game.value("player.x + loads"));
  }

  @Test
  public void aSpriteIsNoticedWithoutBeingAnnounced() throws Exception {
    game.pauseInRoom();
    String width = game.value("Game.SpriteWidth[105]");
    assertNotEquals(width, game.value("Game.SpriteWidth[102]"));
    game.resume();
    Files.write(game.path("sprites/102.png"), Files.readAllBytes(game.path("sprites/105.png")));
    game.heard("Reloaded sprites/102.png");
    game.pauseInRoom();
    assertEquals(width, game.value("Game.SpriteWidth[102]"));
  }
}
