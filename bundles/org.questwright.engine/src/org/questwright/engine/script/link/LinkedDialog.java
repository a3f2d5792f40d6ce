package org.questwright.engine.script.link;

import java.util.List;
import java.util.Optional;
import org.questwright.engine.script.DialogScript;
import org.questwright.engine.script.EntryPoint;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.Script;

/** A dialog whose entry points are the functions of a script. */
record LinkedDialog(List<DialogScript.Option> options, Script script) implements DialogScript {
  @Override
  public int run(int entry) {
    Optional<EntryPoint> function = script.function(GameCode.ENTRY_PREFIX + entry);
    return function.isPresent() && function.get().call() instanceof Integer next ? next : RETURN;
  }
}
