package org.questwright.player.window;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;

/** Carries input from a toolkit's thread to the game's. */
public final class InputQueue {
  private final Deque<InputEvent> events = new ArrayDeque<>();
  private final Set<Key> heldKeys = EnumSet.noneOf(Key.class);

  private boolean focused = true;
  private boolean pointedAt;

  public synchronized void add(InputEvent event) {
    pointedAt |= event instanceof InputEvent.MouseMoved;
    if (event instanceof InputEvent.MouseMoved
        && events.peekLast() instanceof InputEvent.MouseMoved) {
      events.removeLast();
    } else if (event instanceof InputEvent.KeyChanged change) {
      if (change.down()) {
        heldKeys.add(change.key());
      } else {
        heldKeys.remove(change.key());
      }
    }
    events.add(event);
  }

  /** Adds a key's press, with the character that the toolkit gave for it if that is text. */
  public void press(Key key, char character) {
    boolean text = Character.isDefined(character) && !Character.isISOControl(character);
    if (text || key != Key.OTHER) {
      add(new InputEvent.KeyChanged(key, true, text ? character : 0));
    }
  }

  public void release(Key key) {
    add(new InputEvent.KeyChanged(key, false, 0));
  }

  /** Also lets go of all keys, since a window without the focus never hears of their release. */
  public synchronized void setFocused(boolean focused) {
    this.focused = focused;
    if (!focused) {
      pointedAt = false;
      List.copyOf(heldKeys).forEach(this::release);
    }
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
