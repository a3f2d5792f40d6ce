package org.questwright.engine.jvm;

import java.lang.invoke.MethodHandle;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.LoopGuard;
import org.questwright.script.runtime.program.GameCode;

/** Makes the engine's calls of compiled code, and counts those that are under way. */
final class CallDispatcher {
  private final LoopGuard loops = new LoopGuard();
  private ErrorTranslator errorTranslator;
  private int depth;

  CallDispatcher(GameCode code) {
    errorTranslator = new ErrorTranslator(code);
  }

  LoopGuard loops() {
    return loops;
  }

  ErrorTranslator failures() {
    return errorTranslator;
  }

  int depth() {
    return depth;
  }

  void use(GameCode code) {
    errorTranslator = new ErrorTranslator(code);
  }

  /** Calls a handle that takes its arguments as an array. */
  @Nullable
  Object make(MethodHandle spread, @Nullable Object[] arguments) {
    long outerCount = loops.restart();
    depth++;
    try {
      return spread.invokeExact(arguments);
    } catch (Throwable thrown) {
      throw errorTranslator.explain(thrown);
    } finally {
      depth--;
      loops.resume(outerCount);
    }
  }
}
