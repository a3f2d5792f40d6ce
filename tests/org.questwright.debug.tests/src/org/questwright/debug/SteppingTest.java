package org.questwright.debug;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.questwright.debug.DapClient.DIALOG;
import static org.questwright.debug.DapClient.ROOM;
import static org.questwright.debug.DapClient.answer;
import static org.questwright.debug.DapClient.refusal;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Breakpoints, steps and stops. */
public class SteppingTest {
  private static final String SCRIPT =
"""
int ticks, total;
int Twice(int n) {
  int result = n * 2;
  return result;
}
function room_AfterFadeIn() {
  // A comment.
  total = Twice(4);
  Wait(5);
  for (int i = 0; i < 10; i++)
    total += i;
  total = 100;
}
function repeatedly_execute_always() {
  ticks++;
}
""";

  @Rule public final DapClient game = new DapClient();

  @Before
  public void write() throws IOException {
    game.write(ROOM, SCRIPT);
  }

  @Test
  public void stepsGoIntoOverAndOut() throws Exception {
    game.breakAt(ROOM, 7);
    game.launch();
    assertEquals("room_AfterFadeIn:8", game.stopped("breakpoint"));
    assertEquals("Twice:3 room_AfterFadeIn:8", game.into());
    assertEquals("Twice:4 room_AfterFadeIn:8", game.over());
    assertEquals("room_AfterFadeIn:8", game.out());
    assertEquals("room_AfterFadeIn:9", game.over());
    assertEquals("room_AfterFadeIn:10", game.into());
    assertEquals("8", game.value("total"));
    assertEquals("No script is running:0", game.out());
    assertEquals("100", game.value("total"));
  }

  @Test
  public void theStackReachesAcrossACallThatWaits() throws Exception {
    game.breakAt(ROOM, 15, "total == 8", "");
    game.launch();
    assertEquals("repeatedly_execute_always:15 room_AfterFadeIn:9", game.stopped("breakpoint"));
  }

  @Test
  public void conditionsAndHitCountsChooseTheStop() throws Exception {
    game.breakAt(ROOM, 11, "i % 2 == 1", "% 2");
    game.launch();
    game.stopped("breakpoint");
    assertEquals("3", game.value("i"));
    game.resume();
    game.stopped("breakpoint");
    assertEquals("7", game.value("i"));
    game.breakAt(ROOM, 11, "", "2");
    game.resume();
    game.stopped("breakpoint");
    assertEquals("9", game.value("i"));
  }

  @Test
  public void aFaultyConditionStopsAndSaysWhy() throws Exception {
    game.breakAt(ROOM, 11, "j > 1", "");
    game.launch();
    game.stopped("breakpoint");
    game.heard(ROOM + ":11: error: the breakpoint's condition fails: 'j' is not declared");
    assertEquals(
        "A hit count is written 5, >= 5 or % 5.", game.breakAt(ROOM, 11, "", "often").getMessage());
    assertFalse(game.breakAt(ROOM, 99, "", "").isVerified());
  }

  @Test
  public void aRunningGameCanBePausedAndGivenBreakpoints() throws Exception {
    game.launch();
    game.pause();
    game.resume();
    assertTrue(game.breakAt(ROOM, 15, "total == 100", "").isVerified());
    assertEquals("repeatedly_execute_always:15", game.stopped("breakpoint"));
  }

  @Test
  public void anEndlessLoopCanBePausedAndEnded() throws Exception {
    game.write(ROOM, "function noloopcheck room_Load() {\n  while (true) {}\n}\n");
    game.breakAt(ROOM, 2, "", "1");
    game.launch();
    game.stopped("breakpoint");
    game.resume();
    assertEquals("room_Load:2", game.pause());
    game.resume();
    answer(game.adapter.terminate(new TerminateArguments()));
    assertEquals(0, (int) answer(game.exit));
  }

  @Test
  public void dialogsStopAtSpeechAndAtScript() throws Exception {
    game.write(ROOM, "function room_AfterFadeIn() { dBarnaby.Start(); }\n");
    game.write(DIALOG, "@S\nBarnaby: Hi.\n  int before = player.x;\n  player.x += 2;\nstop\n");
    game.breakAt(DIALOG, 2);
    game.launch();
    assertEquals("@S:2", game.stopped("breakpoint"));
    assertEquals("@S:3", game.over());
    assertEquals("@S:4", game.over());
    assertEquals(List.of("before=204"), game.rows("Locals"));
    game.out();
    assertEquals("206", game.value("player.x"));
  }

  @Test
  public void anErrorStopsWithTheStackIntact() throws Exception {
    game.write(ROOM, SCRIPT.replace("n * 2", "1 / (n - 4)"));
    game.launch();
    assertEquals("Twice:3 room_AfterFadeIn:8", game.stopped("exception"));
    assertTrue(game.stop.getText(), game.stop.getText().contains("zero"));
    assertEquals("4", game.value("n"));
    game.resume();
    game.heard(ROOM + ":3");
    assertEquals(1, (int) answer(game.exit));
  }

  @Test
  public void aGameThatIsOnlyRunNeverStops() throws Exception {
    game.breakAt(ROOM, 8);
    game.launch("noDebug", true, "ticks", 50);
    assertEquals(0, (int) answer(game.exit));
  }

  @Test
  public void aLaunchChoosesRoomAndSeed() throws Exception {
    game.write("rooms/room2/room2.asc", "function room_Load() {\n  Wait(1);\n}\n");
    game.breakAt("rooms/room2/room2.asc", 2);
    assertTrue(refusal(() -> game.launch("seed", "lucky")).contains("--seed"));
    game.launch("room", 2, "seed", 7);
    game.stopped("breakpoint");
    assertEquals("2", game.value("player.Room"));
  }

  @Test
  public void aGameWithErrorsIsRefused() throws Exception {
    game.write(ROOM, "function A() { Nothing(); }");
    assertTrue(refusal(game::launch).contains("'Nothing' is not declared"));
  }
}
