package org.questwright.api.tools;

import org.questwright.api.BadInputException;

/**
 * A rule that should hold in every game. It is checked off the UI thread, after each change to the
 * model, so it should take milliseconds.
 */
public interface ValidationRule {
  /**
   * Takes what a rule finds. An error keeps the game from being run or exported. Plug-ins do not
   * implement this.
   */
  interface Report {
    /** Reports at the line of a property, or at the thing's if the file does not have one. */
    void error(ThingView thing, String property, String message);

    void warning(ThingView thing, String property, String message);
  }

  void check(GameView game, Report report) throws BadInputException;
}
