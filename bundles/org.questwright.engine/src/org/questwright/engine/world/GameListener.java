package org.questwright.engine.world;

import org.questwright.engine.port.InputEvent;

/**
 * Is told what the player does and what the game says. Tests and recorders listen; no game depends
 * on a listener.
 */
public interface GameListener {
  GameListener NOBODY = new GameListener() {};

  /** Says that an input is about to take effect. */
  default void input(InputEvent event) {}

  /** Says that a cursor mode is used on a {@link Clickable} or an {@link ItemState}. */
  default void interacted(Object target, int mode) {}

  /** Says that a click has sent the player walking. */
  default void walked() {}

  /** Says that a line is spoken or shown in a box, which has no speaker. */
  default void said(String speaker, String line) {}

  default void chose(DialogState dialog, int option) {}

  /** Says that a script has drawn a random number. */
  default void rolled() {}

  /** Says that a script has asked whether a key or button is down. */
  default void polled() {}

  /** Says that a saved game was restored, or the game restarted. */
  default void restored() {}
}
