package org.questwright.player.window;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.questwright.engine.port.InputEvent;

/** Input reaches the game in order, without noise. */
public class InputQueueTest {
  private final InputQueue queue = new InputQueue();

  @Test
  public void onlyTheLastOfSeveralMovesIsKept() {
    queue.add(new InputEvent.MouseMoved(1, 1));
    queue.add(new InputEvent.MouseMoved(2, 2));
    queue.add(new InputEvent.Closed());
    queue.add(new InputEvent.MouseMoved(3, 3));
    assertEquals(
        List.of(
            new InputEvent.MouseMoved(2, 2),
            new InputEvent.Closed(),
            new InputEvent.MouseMoved(3, 3)),
        drained());
  }

  @Test
  public void thePlayerIsAwayOnlyWithKeyboardAndMouseElsewhere() {
    assertFalse(queue.isPlayerAway());
    queue.setFocused(false);
    assertTrue(queue.isPlayerAway());
    queue.add(new InputEvent.MouseMoved(1, 1));
    drained();
    assertFalse(queue.isPlayerAway());
    queue.mouseLeft();
    assertTrue(queue.isPlayerAway());
    queue.add(new InputEvent.Closed());
    assertFalse(queue.isPlayerAway());
  }

  private List<InputEvent> drained() {
    List<InputEvent> events = new ArrayList<>();
    queue.drain(events::add);
    return events;
  }
}
