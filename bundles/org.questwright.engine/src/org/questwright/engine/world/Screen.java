package org.questwright.engine.world;

import org.questwright.model.game.Game;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.Settings;

/**
 * The game's measures. Scripts count in units, which are pixels unless a high-resolution game keeps
 * low-resolution coordinates. Rooms and what is in them are kept in units, the rest in pixels.
 */
public final class Screen {
  private final Camera camera;
  private final int unit;
  private final int detail;
  private final int frameHeight;

  public Screen(Game game, World world) {
    camera = world.camera;
    unit = unitOf(game.getSettings());
    detail = detailOf(game.getSettings());
    frameHeight = frameHeightOf(game.getSettings());
  }

  /** Returns the height of a game's frames, which includes any letterbox bars. */
  public static int frameHeightOf(Settings settings) {
    return settings.isLetterbox()
        ? Math.max(settings.getHeight(), settings.getWidth() * 3 / 4)
        : settings.getHeight();
  }

  static int detailOf(Settings settings) {
    return settings.getWidth() * settings.getHeight() > 320 * 240 ? 2 : 1;
  }

  static int unitOf(Settings settings) {
    return settings.isLowResCoordinates() ? detailOf(settings) : 1;
  }

  public int width() {
    return camera.width;
  }

  /** Returns the height of the viewport, on which the room, GUIs and mouse are placed. */
  public int height() {
    return camera.height;
  }

  public int frameHeight() {
    return frameHeight;
  }

  /** Returns the viewport's distance from the top of the frame. */
  public int top() {
    return (frameHeight - camera.height) / 2;
  }

  public int pixels(int units) {
    return units * unit;
  }

  public int units(int pixels) {
    return pixels / unit;
  }

  /** Converts a measure of the engine's own look, which doubles in a high-resolution game. */
  public int scaled(int lowResPixels) {
    return lowResPixels * detail;
  }

  /** Converts a length of art that was drawn for another resolution. */
  public int fitted(int length, Resolution resolution) {
    return fitted(detail, length, resolution);
  }

  /** Does the same for a game that is not running. */
  public static int fitted(Settings settings, int length, Resolution resolution) {
    return fitted(detailOf(settings), length, resolution);
  }

  private static int fitted(int detail, int length, Resolution resolution) {
    return switch (resolution) {
      case NATIVE -> length;
      case LOW_RES -> length * detail;
      case HIGH_RES -> Math.max(1, length * detail / 2);
    };
  }

  public int roomX(int screenX) {
    return screenX + units(camera.x);
  }

  public int roomY(int screenY) {
    return screenY + units(camera.y);
  }
}
