package org.questwright.engine.video;

/**
 * How a video is shown.
 *
 * @param skippedBy one of {@link VideoSkipStyle}
 * @param ownSound whether its sound replaces the game's
 * @param clears whether the rest of the screen is black, and not the game's picture
 */
public record VideoOptions(int skippedBy, Size size, boolean ownSound, boolean clears) {
  /** How large the picture is. One that is larger than the screen is always made to fit. */
  public enum Size {
    ORIGINAL,
    /** As large as its proportions allow. */
    FITTED,
    FULL_SCREEN
  }
}
