package org.questwright.model.diagnostic;

/**
 * What would mend the problem of a diagnostic. Editors make their quick fixes from it.
 *
 * @param place the text to change, or just the file to add to
 */
public record Remedy(Kind kind, Location place, String text) {
  /** What is to be done, which says what the text is. */
  public enum Kind {
    /** Put the text in place of a misspelt name. */
    RESPELL,
    /** Pass a value through the function that the text names. */
    CONVERT,
    /** Import the name, if some module defines it. */
    IMPORT,
    /** Export the variable of that name. */
    EXPORT,
    /** Add a function with the text as its heading. */
    DEFINE
  }
}
