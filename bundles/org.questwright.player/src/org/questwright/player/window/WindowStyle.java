package org.questwright.player.window;

import java.net.URL;
import java.util.Optional;

/**
 * How a window looks and shows its frames.
 *
 * @param wholeScale whether frames are enlarged only by a whole number
 * @param icon a PNG file
 */
public record WindowStyle(
    String title,
    boolean fullScreen,
    boolean wholeScale,
    boolean smooth,
    boolean vsync,
    Optional<URL> icon) {
  /** Returns where a frame goes in a window. */
  public Letterbox fit(int frameWidth, int frameHeight, int windowWidth, int windowHeight) {
    int times = Math.min(windowWidth / frameWidth, windowHeight / frameHeight);
    return !wholeScale || times < 1
        ? Letterbox.of(frameWidth, frameHeight, windowWidth, windowHeight)
        : new Letterbox(
            frameWidth,
            frameHeight,
            (windowWidth - frameWidth * times) / 2,
            (windowHeight - frameHeight * times) / 2,
            frameWidth * times,
            frameHeight * times);
  }
}
