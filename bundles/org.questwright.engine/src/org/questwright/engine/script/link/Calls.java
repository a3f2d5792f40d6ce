package org.questwright.engine.script.link;

import java.lang.invoke.MethodHandle;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.script.GameCode;
import org.questwright.engine.script.runtime.LoopGuard;

/** Makes the engine's calls of compiled code, and counts those that are under way. */
final class Calls {
  private final LoopGuard loops = new LoopGuard();
  private Failures failures;
  private int depth;

  Calls(GameCode code) {
    failures = new Failures(code);
  }

  LoopGuard loops() {
    return loops;
  }

  Failures failures() {
    return failures;
  }

  int depth() {
    return depth;
  }

  void use(GameCode code) {
    failures = new Failures(code);
  }

  /** Calls a handle that takes its arguments as an array. */
  @Nullable
  Object make(MethodHandle spread, @Nullable Object[] arguments) {
    long outerCount = loops.restart();
    depth++;
    try {
      return spread.invokeExact(arguments);
    } catch (Throwable thrown) {
      throw failures.explain(thrown);
    } finally {
      depth--;
      loops.resume(outerCount);
    }
  }
}
