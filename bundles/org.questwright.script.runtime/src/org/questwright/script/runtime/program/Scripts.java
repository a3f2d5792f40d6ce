package org.questwright.script.runtime.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The scripts of one running game. */
public interface Scripts extends CallSite {
  /** Returns the script modules in order, with the global script last. */
  List<Script> modules();

  /** Returns a room's script, whose variables last from one visit to the next. */
  Optional<Script> room(int number);

  /** Returns a dialog's script. */
  Optional<DialogScript> dialog(int number);

  /**
   * Returns the class that holds each script's variables, by the script's file. They are its public
   * static fields, under their own names. A struct's class extends {@code Struct}, has public
   * fields likewise, and keeps its name while the game is edited; the holders' class loader finds
   * it.
   */
  Map<String, Class<?>> variables();

  /** Gives every variable of the game its initial value again. */
  void reset();

  /** Tells the check for hung loops that the game has moved on, so waiting in a loop is fine. */
  void ticked();
}
