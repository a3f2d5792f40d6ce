package org.questwright.script.runtime;

/** The base of every struct that a script declares. Its fields have the script's names. */
public abstract class Struct {
  protected Struct() {}
}
