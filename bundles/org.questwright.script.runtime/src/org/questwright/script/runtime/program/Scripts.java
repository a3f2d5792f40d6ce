package org.questwright.script.runtime.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.questwright.script.runtime.state.GameTypes;
import org.questwright.script.runtime.state.ScriptVariables;

/** The scripts of one running game. */
public interface Scripts extends CallSite {
  /** Returns the script modules in order, with the global script last. */
  List<Script> modules();

  /** Returns a room's script, whose variables last from one visit to the next. */
  Optional<Script> room(int number);

  /** Returns a dialog's script. */
  Optional<DialogScript> dialog(int number);

  /**
   * Returns each script's global variables, by the script's file. A room's file is given as if the
   * room had no name.
   */
  Map<String, ScriptVariables> variables();

  /**
   * Returns the same, but may leave out rooms and dialogs whose variables nothing can have changed
   * yet. That saves loading their classes.
   */
  default Map<String, ScriptVariables> variablesInUse() {
    return variables();
  }

  /** Describes the structs of the scripts as they are now, and the classes of plug-ins. */
  GameTypes types();

  /** Gives every variable of the game its initial value again. */
  void reset();

  /** Tells the check for hung loops that the game has moved on, so waiting in a loop is fine. */
  void ticked();

  /**
   * Runs a later version of the same scripts from now on, if that is possible at this moment, and
   * tells whether it is. Variables keep their values by name.
   */
  default boolean replace(GameCode next) {
    return false;
  }
}
