package org.questwright.player.window;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.InputEvent;

/** Carries input from a toolkit's thread to the game's. */
public final class InputQueue {
  private final Deque<InputEvent> events = new ArrayDeque<>();

  private boolean focused = true;
  private boolean pointedAt;

  public synchronized void add(InputEvent event) {
    pointedAt |= event instanceof InputEvent.MouseMoved;
    if (event instanceof InputEvent.MouseMoved
        && events.peekLast() instanceof InputEvent.MouseMoved) {
      events.removeLast();
    }
    events.add(event);
  }

  public synchronized void setFocused(boolean focused) {
    this.focused = focused;
    pointedAt &= focused;
  }

  public synchronized void mouseLeft() {
    pointedAt = false;
  }

  public synchronized boolean hasFocus() {
    return focused;
  }

  /** Tells whether the player is at another window, with the keyboard and the mouse. */
  public synchronized boolean isPlayerAway() {
    return !focused && !pointedAt && events.isEmpty();
  }

  public synchronized boolean holdsClose() {
    return events.stream().anyMatch(InputEvent.Closed.class::isInstance);
  }

  /** Drops the presses of keys and buttons, and tells whether there were any. */
  public synchronized boolean takePresses() {
    return events.removeIf(
        event ->
            event instanceof InputEvent.KeyChanged key && key.down()
                || event instanceof InputEvent.MouseButtonChanged button && button.down());
  }

  /** Hands over what has arrived, oldest first. */
  public void drain(Consumer<InputEvent> game) {
    for (InputEvent event = next(); event != null; event = next()) {
      game.accept(event);
    }
  }

  private synchronized @Nullable InputEvent next() {
    return events.poll();
  }
}
