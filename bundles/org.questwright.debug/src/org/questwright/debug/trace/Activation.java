package org.questwright.debug.trace;

import org.questwright.compiler.link.CompilationUnit;
import org.questwright.script.check.LocalContext;
import org.questwright.script.runtime.program.GameCode;
import org.questwright.script.tree.FunctionDefinition;

/** A call of a script function that has not returned. */
public final class Activation {
  private final CompilationUnit unit;
  private final FunctionDefinition definition;
  private final Object frame;

  /** How many calls from the engine were under way when it began. */
  final int engineCalls;

  int line;
  int offset = -1;

  Activation(CompilationUnit unit, FunctionDefinition definition, Object frame, int engineCalls) {
    this.unit = unit;
    this.definition = definition;
    this.frame = frame;
    this.engineCalls = engineCalls;
  }

  public CompilationUnit unit() {
    return unit;
  }

  /** Returns the object that holds the parameters and local variables. */
  public Object frame() {
    return frame;
  }

  public String title() {
    return GameCode.titleOf(definition.function().fullName());
  }

  /** Returns the file that has the function's text, which may be a header. */
  public String file() {
    return definition.body().span().source().file();
  }

  public int line() {
    return line > 0 ? line : definition.body().span().line();
  }

  /** Returns what can be named at the place that runs next. */
  public LocalContext context() {
    return LocalContext.in(definition, offset);
  }
}
