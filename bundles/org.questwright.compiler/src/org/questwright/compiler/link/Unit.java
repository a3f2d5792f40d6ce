package org.questwright.compiler.link;

import java.util.List;
import org.questwright.script.check.CheckedScript;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.tree.Definitions;

/**
 * A script or dialog that becomes one class.
 *
 * @param number the room's or dialog's number
 * @param options a dialog's options
 */
public record Unit(
    GameCode.Kind kind, int number, CheckedScript script, List<DialogScript.Option> options) {
  public static Unit of(GameCode.Kind kind, int number, CheckedScript script) {
    return new Unit(kind, number, script, List.of());
  }

  public Definitions definitions() {
    return script.definitions();
  }
}
