package org.questwright.script.runtime;

import org.eclipse.jdt.annotation.Nullable;

/** The base of every struct that a script declares. Its fields have the script's names. */
public abstract class Struct {
  protected Struct() {}

  /** Returns its object of the engine type that it extends, or null if it extends none. */
  public @Nullable Object enginePart() {
    return null;
  }
}
