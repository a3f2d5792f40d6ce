package org.questwright.script.runtime.program;

import java.util.Optional;

/** One script file in a running game. */
public interface Script {
  /** Returns its path in the project. */
  String file();

  /** Looks a function up. Keep the result for one that runs every tick. */
  Optional<EntryPoint> function(String name);

  /** Gives its variables their initial values again. */
  void reset();
}
