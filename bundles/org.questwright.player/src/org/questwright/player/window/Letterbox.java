package org.questwright.player.window;

import org.questwright.engine.port.InputEvent;

/**
 * Where in a window the game's frame is shown: as large as its proportions allow, in the middle.
 */
public record Letterbox(int frameWidth, int frameHeight, int left, int top, int width, int height) {
  /** The share of the screen that a new window may take, which leaves room for bars and borders. */
  private static final double MAX_SCREEN_SHARE = 0.9;

  public static Letterbox of(int frameWidth, int frameHeight, int windowWidth, int windowHeight) {
    double scale = Math.min((double) windowWidth / frameWidth, (double) windowHeight / frameHeight);
    int width = Math.max(1, (int) Math.round(frameWidth * scale));
    int height = Math.max(1, (int) Math.round(frameHeight * scale));
    return new Letterbox(
        frameWidth,
        frameHeight,
        (windowWidth - width) / 2,
        (windowHeight - height) / 2,
        width,
        height);
  }

  /** Places a new window on a screen, at a whole multiple of the frame's size if there is room. */
  public static Letterbox onScreen(
      int frameWidth, int frameHeight, int screenWidth, int screenHeight) {
    double room =
        MAX_SCREEN_SHARE
            * Math.min((double) screenWidth / frameWidth, (double) screenHeight / frameHeight);
    double scale = room < 1 ? room : Math.floor(room);
    int width = Math.max(1, (int) (frameWidth * scale));
    int height = Math.max(1, (int) (frameHeight * scale));
    return new Letterbox(
        frameWidth,
        frameHeight,
        (screenWidth - width) / 2,
        (screenHeight - height) / 2,
        width,
        height);
  }

  /** Returns the mouse's place in the frame. Over the black bars it stays at the frame's edge. */
  public InputEvent.MouseMoved mouseAt(int windowX, int windowY) {
    return new InputEvent.MouseMoved(
        toFrame(windowX - left, width, frameWidth), toFrame(windowY - top, height, frameHeight));
  }

  /** Returns the middle of a column of the frame, in the window. */
  public int windowX(int frameX) {
    return left + (int) ((2L * frameX + 1) * width / (2L * frameWidth));
  }

  public int windowY(int frameY) {
    return top + (int) ((2L * frameY + 1) * height / (2L * frameHeight));
  }

  private static int toFrame(int offset, int shown, int actual) {
    return (int) Math.max(0, Math.min(actual - 1, (2L * offset + 1) * actual / (2L * shown)));
  }
}
