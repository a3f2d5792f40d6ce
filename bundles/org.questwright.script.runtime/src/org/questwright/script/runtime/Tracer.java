package org.questwright.script.runtime;

/**
 * The debugger's hook, which code compiled for debugging calls at each step. Other code never calls
 * it.
 */
public interface Tracer {
  /**
   * Says that a function begins.
   *
   * @param frame the object that holds its parameters and local variables
   * @param file the script that has the function, also if a header defines it
   */
  void enter(Object frame, String file, String function);

  /** Says that the innermost function is about to run the text at an offset of its source. */
  void reach(int line, int offset);

  /** Says that the innermost function returns. One that fails does not say so. */
  void leave();
}
