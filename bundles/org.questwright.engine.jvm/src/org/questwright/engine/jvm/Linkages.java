package org.questwright.engine.jvm;

import org.questwright.script.runtime.Linkage;

/** Lets a compiled class find the running game that it belongs to. */
public final class Linkages {
  private Linkages() {}

  /** Returns the linkage of a compiled class, which is the loader that defined it. */
  public static Linkage of(Class<?> compiled) {
    return (Linkage) compiled.getClassLoader();
  }
}
