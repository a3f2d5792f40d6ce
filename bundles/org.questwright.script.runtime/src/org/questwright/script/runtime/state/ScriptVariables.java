package org.questwright.script.runtime.state;

import org.eclipse.jdt.annotation.Nullable;

/** The global variables of one script, as an object whose fields they are. */
public record ScriptVariables(ObjectType type) {
  /** Returns the value of the variable that has an index among the type's fields. */
  public @Nullable Object get(int variable) {
    return type.get(this, variable);
  }
}
