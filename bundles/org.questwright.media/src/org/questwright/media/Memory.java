package org.questwright.media;

/** What is said of a thing that is within the limits, but does not fit into the heap. */
public final class Memory {
  /** Follows the name of the thing. */
  public static final String LACKING = "needs more memory than Java was given";

  private Memory() {}
}
