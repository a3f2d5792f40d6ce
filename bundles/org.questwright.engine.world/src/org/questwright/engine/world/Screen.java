package org.questwright.engine.world;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.Game;
import org.questwright.model.game.Resolution;
import org.questwright.model.game.Settings;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * The size of the game's screen, and the conversion between pixels and units. Scripts count in
 * units, which are pixels unless a high-resolution game keeps low-resolution coordinates. Rooms and
 * what is in them are kept in units, the rest in pixels.
 */
public final class Screen {
  /** The room's coordinate of a point of the screen that shows no room. */
  static final int NOWHERE = -1_000_000;

  private final World world;
  private final int width;
  private final int usualHeight;
  private final boolean scalesArt;

  private final Compatibility compatibility;

  private final int unit;
  private final int detail;
  private final int frameHeight;

  public Screen(Game game, World world) {
    this.world = world;
    width = game.getSettings().getWidth();
    usualHeight = game.getSettings().getHeight();
    scalesArt = game.getSettings().isRelativeAssetResolutions();
    compatibility = new Compatibility(game);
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

  public static int detailOf(Settings settings) {
    return settings.getWidth() * settings.getHeight() > 320 * 240 ? 2 : 1;
  }

  static int unitOf(Settings settings) {
    return settings.isLowResCoordinates() ? detailOf(settings) : 1;
  }

  public int width() {
    return width;
  }

  /** Returns the height of the screen, on which the viewports, GUIs and mouse are placed. */
  public int height() {
    return world.screenHeight > 0 ? world.screenHeight : usualHeight;
  }

  public int frameHeight() {
    return frameHeight;
  }

  /** Returns the screen's distance from the top of the frame. */
  public int top() {
    return (frameHeight - height()) / 2;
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
    return scalesArt ? fitted(detail, length, resolution) : length;
  }

  /**
   * Converts a length of art that was drawn for another resolution, for a game that is not running.
   */
  public static int fitted(Settings settings, int length, Resolution resolution) {
    return settings.isRelativeAssetResolutions()
        ? fitted(detailOf(settings), length, resolution)
        : length;
  }

  private static int fitted(int detail, int length, Resolution resolution) {
    return switch (resolution) {
      case NATIVE -> length;
      case LOW_RES -> length * detail;
      case HIGH_RES -> Math.max(1, length * detail / 2);
    };
  }

  /** Returns the frontmost visible viewport at a pixel. */
  public @Nullable Viewport viewportAt(int x, int y) {
    Viewport front = null;
    for (int i = 0; i < world.viewports.size(); i++) {
      Viewport viewport = world.viewports.get(i);
      if (viewport.visible
          && viewport.contains(x, y)
          && (front == null || viewport.zOrder >= front.zOrder)) {
        front = viewport;
      }
    }
    return front;
  }

  /** Returns the visible viewport whose camera is nearest to a box of the room, in pixels. */
  public Viewport viewportNear(int x, int top, int bottom) {
    Viewport nearest = world.viewport;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < world.viewports.size(); i++) {
      Viewport viewport = world.viewports.get(i);
      Camera camera = viewport.camera;
      if (viewport.visible && camera != null) {
        long dx = Math.max(0, Math.max(camera.x - x, x - camera.x - camera.width));
        long dy = Math.max(0, Math.max(camera.y - bottom, top - camera.y - camera.height));
        if (dx * dx + dy * dy < least) {
          least = dx * dx + dy * dy;
          nearest = viewport;
        }
      }
    }
    return nearest;
  }

  /** Tells whether a point of the screen, in units, shows the room. */
  public boolean showsRoom(int screenX, int screenY) {
    return showing(screenX, screenY) != null;
  }

  /** Returns the room's x at a point of the screen, or {@link #NOWHERE}. All are in units. */
  public int roomX(int screenX, int screenY) {
    Viewport viewport = showing(screenX, screenY);
    return viewport == null ? NOWHERE : Math.floorDiv(viewport.roomX(pixels(screenX)), unit);
  }

  public int roomY(int screenX, int screenY) {
    Viewport viewport = showing(screenX, screenY);
    return viewport == null ? NOWHERE : Math.floorDiv(viewport.roomY(pixels(screenY)), unit);
  }

  private @Nullable Viewport showing(int screenX, int screenY) {
    Viewport viewport =
        compatibility.has(Quirk.CLIPS_TO_VIEWPORTS)
            ? viewportAt(pixels(screenX), pixels(screenY))
            : world.viewport;
    return viewport == null || viewport.camera == null ? null : viewport;
  }
}
