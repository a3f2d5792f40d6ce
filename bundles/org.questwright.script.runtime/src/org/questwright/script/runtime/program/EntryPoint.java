package org.questwright.script.runtime.program;

import org.eclipse.jdt.annotation.Nullable;

/** A script function that the engine can call. */
public interface EntryPoint {
  int parameterCount();

  /**
   * Runs the function, with as many of the arguments as it declares.
   *
   * @param arguments an {@code Integer} for each whole number, enum or bool
   * @return its result, boxed likewise, or null
   * @throws ScriptError with the script's call stack, if the script fails
   */
  @Nullable
  Object call(@Nullable Object... arguments);
}
