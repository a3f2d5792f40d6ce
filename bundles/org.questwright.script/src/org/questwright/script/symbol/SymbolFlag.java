package org.questwright.script.symbol;

/**
 * A flag on a symbol: a modifier of its declaration, such as {@code static}, or a fact such as that
 * it blocks.
 */
public enum SymbolFlag {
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
