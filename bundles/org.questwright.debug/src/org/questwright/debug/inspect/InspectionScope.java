package org.questwright.debug.inspect;

import java.util.Optional;
import org.questwright.compiler.link.Unit;
import org.questwright.debug.trace.Activation;
import org.questwright.script.environment.Scope;
import org.questwright.script.tree.Context;

/**
 * The place from which a debugger looks at the game: a script, and perhaps a call of one of its
 * functions.
 */
public record InspectionScope(Unit unit, Optional<Activation> call) {
  public static InspectionScope of(Activation call) {
    return new InspectionScope(call.unit(), Optional.of(call));
  }

  Context context() {
    return call.map(Activation::context).orElse(Context.GLOBAL);
  }

  Scope scope() {
    return unit.script().scope();
  }
}
