package org.questwright.debug;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** A game's start is reported as progress, which ends once, however the start turns out. */
public class StartingTest {
  private static final List<String> ONCE = List.of("start start: Starting the game", "end start");

  @Rule public final DapClient game = new DapClient();

  @Test
  public void itEndsWhileTheGamePlaysOn() {
    game.launch("noDebug", true);

    DapClient.answer(game.started);
    assertFalse(game.exit.isDone());
    assertEquals(ONCE, game.progress);
  }

  @Test
  public void itEndsBeforeAStopThatComesAheadOfTheFirstFrame() throws Exception {
    game.write(DapClient.ROOM, "int a;\nfunction repeatedly_execute_always() {\n  a++;\n}\n");
    game.breakAt(DapClient.ROOM, 3);
    game.launch();

    game.stopped("breakpoint");
    assertEquals(ONCE, game.progress);
  }

  @Test
  public void itEndsWithALaunchThatIsRefused() throws Exception {
    game.write(DapClient.ROOM, "function A() { Nothing(); }");
    DapClient.refusal(game::launch);

    assertEquals(1, (int) DapClient.answer(game.exit));
    assertEquals(ONCE, game.progress);
  }
}
