package org.questwright.engine.session;

import java.util.List;
import org.questwright.engine.port.InputEvent;
import org.questwright.script.runtime.program.DialogScript;

/** Hears, on the game's thread, of what the player of a running game does and is told. */
public interface SessionListener {
  /** Says that an input is about to take effect. */
  default void input(InputEvent event) {}

  /** Says that a cursor mode is used on a character, an object, a hotspot or an item. */
  default void interacted(LiveThing target, int mode) {}

  /** Says that a click has sent the player walking. */
  default void walked() {}

  /**
   * Says that a line is spoken, or is shown in a box and has no speaker. It has no voice number.
   */
  default void said(String speaker, String line) {}

  /** Says that the player has chosen one of the options that a dialog offered. */
  default void chose(DialogScript.Option option, List<DialogScript.Option> offered) {}

  /** Says that a script has drawn a random number. */
  default void drewRandomNumber() {}

  /** Says that a script has asked whether a key or button is down. */
  default void polledInput() {}

  /** Says that a saved game was restored, or the game restarted. */
  default void restored() {}
}
