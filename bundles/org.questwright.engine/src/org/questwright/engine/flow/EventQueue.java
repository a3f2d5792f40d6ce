package org.questwright.engine.flow;

import java.util.ArrayList;
import java.util.List;

/** Queues the events that arise during a tick, and runs their script handlers at its end. */
public final class EventQueue {
  private final ScriptRunner runner;
  private final List<Runnable> events = new ArrayList<>();
  private boolean dispatching;

  public EventQueue(ScriptRunner runner) {
    this.runner = runner;
  }

  /** Adds an event. While a script waits, events are lost, as in AGS. */
  public void post(Runnable event) {
    if (isOpen()) {
      events.add(event);
    }
  }

  /** Tells whether this tick's events will be handled. */
  public boolean isOpen() {
    return !dispatching && !runner.isBusy();
  }

  public int size() {
    return events.size();
  }

  /** Forgets the events of a room that has been left. */
  public void clear() {
    events.clear();
  }

  /** Handles the events in order, until one of them leaves the room. */
  public void dispatch() {
    if (!isOpen()) {
      return;
    }
    dispatching = true;
    try {
      int scene = runner.scene();
      for (int i = 0; i < events.size() && scene == runner.scene(); i++) {
        events.get(i).run();
      }
    } finally {
      events.clear();
      dispatching = false;
    }
  }
}
