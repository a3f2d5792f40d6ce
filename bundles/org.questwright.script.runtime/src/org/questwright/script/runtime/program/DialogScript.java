package org.questwright.script.runtime.program;

import java.util.List;

/** A dialog's options and what they do, in a running game. */
public interface DialogScript {
  /** The entry point that runs when the dialog starts. */
  int STARTUP = 0;

  /** The result that shows the options again. */
  int RETURN = -1;

  /** The result that ends the conversation. */
  int STOP = -2;

  /** The result that goes back to the topic before. */
  int GOTO_PREVIOUS = -4;

  /**
   * A line that the player can choose.
   *
   * @param number from 1
   * @param shown whether it is on at the start
   * @param said whether the player character speaks it
   */
  record Option(int number, String text, boolean shown, boolean said) {}

  List<Option> options();

  /** Runs an option's script, and returns one of the results above or a dialog to go to. */
  int run(int entry);
}
