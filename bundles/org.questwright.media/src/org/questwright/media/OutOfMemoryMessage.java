package org.questwright.media;

/**
 * The message for a picture, sound or font that is within the limits, but does not fit into the
 * heap.
 */
public final class OutOfMemoryMessage {
  /** Follows the name of the thing. */
  public static final String LACKING = "needs more memory than Java was given";

  private OutOfMemoryMessage() {}
}
