package org.questwright.compiler.link;

import java.util.List;
import org.questwright.script.check.CheckedScript;
import org.questwright.script.runtime.program.DialogScript;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.tree.Definitions;

/**
 * A checked script or dialog, which is compiled to one JVM class.
 *
 * @param number the room's or dialog's number
 * @param options a dialog's options
 */
public record CompilationUnit(
    GameCode.Kind kind, int number, CheckedScript script, List<DialogScript.Option> options) {
  public static CompilationUnit of(GameCode.Kind kind, int number, CheckedScript script) {
    return new CompilationUnit(kind, number, script, List.of());
  }

  public Definitions definitions() {
    return script.definitions();
  }
}
