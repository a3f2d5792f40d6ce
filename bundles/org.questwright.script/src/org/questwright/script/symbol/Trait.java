package org.questwright.script.symbol;

/** Something that a declaration says besides its name and type. */
public enum Trait {
  IMPORT,
  /** An import that may stay without a definition. */
  OPTIONAL,
  READONLY,
  CONST,
  STATIC,
  PROTECTED,
  WRITEPROTECTED,
  ATTRIBUTE,
  MANAGED,
  AUTOPTR,
  BUILTIN,
  NOLOOPCHECK,
  VARIADIC,
  /** A struct that stands in for one whose name is wrong. */
  MISNAMED,
  /** A function of the engine that runs the game loop. */
  BLOCKING
}
