package org.questwright.debug.inspect;

import java.util.Optional;
import org.questwright.compiler.link.CompilationUnit;
import org.questwright.debug.trace.Activation;
import org.questwright.script.check.LocalContext;
import org.questwright.script.environment.GlobalScope;

/**
 * The place from which a debugger looks at the game: a script, and perhaps a call of one of its
 * functions.
 */
public record InspectionScope(CompilationUnit unit, Optional<Activation> call) {
  public static InspectionScope of(Activation call) {
    return new InspectionScope(call.unit(), Optional.of(call));
  }

  LocalContext context() {
    return call.map(Activation::context).orElse(LocalContext.GLOBAL);
  }

  GlobalScope scope() {
    return unit.script().scope();
  }
}
