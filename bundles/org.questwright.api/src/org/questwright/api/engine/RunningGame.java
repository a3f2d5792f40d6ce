package org.questwright.api.engine;

/**
 * What a plug-in can ask of the game. Plug-ins do not implement this, so it may get more methods.
 */
public interface RunningGame {
  /** Returns the width of the screen in pixels. */
  int width();

  int height();

  /** Returns the number of the room that is shown, or -1 before the first. */
  int room();

  /** Returns the pixel of the room that is at the screen's left edge. */
  int cameraX();

  int cameraY();

  /** Returns a number from 0 to {@code max}, inclusive, which the game's seed decides. */
  int random(int max);

  /** Writes a line of the game's log. */
  void log(String line);
}
