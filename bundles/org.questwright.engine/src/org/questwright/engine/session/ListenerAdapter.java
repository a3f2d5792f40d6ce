package org.questwright.engine.session;

import java.util.List;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.text.VoiceCue;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.GameListener;

/** Passes the engine's events on to tools' listeners, with views in place of the engine's state. */
record ListenerAdapter(List<SessionListener> listeners, LiveThings things, Services services)
    implements GameListener {
  @Override
  public void input(InputEvent event) {
    for (SessionListener listener : listeners) {
      listener.input(event);
    }
  }

  @Override
  public void interacted(Object target, int mode) {
    for (SessionListener listener : listeners) {
      listener.interacted(things.of(target).orElseThrow(), mode);
    }
  }

  @Override
  public void walked() {
    for (SessionListener listener : listeners) {
      listener.walked();
    }
  }

  @Override
  public void said(String speaker, String line) {
    for (SessionListener listener : listeners) {
      listener.said(speaker, VoiceCue.of(line).text());
    }
  }

  @Override
  public void chose(DialogState dialog, int option) {
    // A typed line is no option.
    if (option > 0) {
      for (SessionListener listener : listeners) {
        listener.chose(services.topics().option(dialog, option), services.topics().offered(dialog));
      }
    }
  }

  @Override
  public void rolled() {
    for (SessionListener listener : listeners) {
      listener.drewRandomNumber();
    }
  }

  @Override
  public void polled() {
    for (SessionListener listener : listeners) {
      listener.polledInput();
    }
  }

  @Override
  public void restored() {
    for (SessionListener listener : listeners) {
      listener.restored();
    }
  }
}
