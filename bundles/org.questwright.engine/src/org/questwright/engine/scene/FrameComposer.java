package org.questwright.engine.scene;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.engine.Painter;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.plugin.Plugins;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.Effects;
import org.questwright.engine.world.PaintEnums;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.render.ClipRect;
import org.questwright.render.DrawList;
import org.questwright.render.SoftwareRenderer;
import org.questwright.render.Texture;

/** Puts a frame together: room, overlays, GUIs, texts and cursor, and the effects over them. */
public final class FrameComposer {
  private static final int ALL_BUT_CURSOR = ~PaintEnums.Layer.CURSOR;
  private static final int UPSIDE_DOWN = 1;
  private static final int MIRRORED = 2;

  private final World world;
  private final Screen screen;
  private final Frontend frontend;
  private final RoomPainter room;
  private final OverlayPainter overlays;
  private final Guis guis;
  private final Plugins plugins;
  private final Colors colors;
  private final DrawList list;
  private final SoftwareRenderer renderer = new SoftwareRenderer();
  private final ObjIntConsumer<DrawList> underGui;
  private ClipRect inside = ClipRect.NONE;

  /**
   * How many quads of the list are the last tick's scene without its cursor, or -1 if it was not
   * drawn.
   */
  private int sceneSize = -1;

  private boolean holding;
  private boolean cursorShown = true;
  private @Nullable Consumer<DrawList> cover;
  private @Nullable Texture flipped;

  public FrameComposer(
      World world,
      Screen screen,
      Frontend frontend,
      RoomPainter room,
      OverlayPainter overlays,
      Guis guis,
      Plugins plugins,
      Colors colors) {
    this.colors = colors;
    this.plugins = plugins;
    this.world = world;
    this.screen = screen;
    this.frontend = frontend;
    this.room = room;
    this.overlays = overlays;
    this.guis = guis;
    underGui = overlays::drawBelow;
    list = new DrawList(screen.width(), screen.frameHeight());
  }

  /** Shows this tick's frame, if the frontend wants it. */
  public void present() {
    if (world.skipping || !frontend.wantsFrame()) {
      sceneSize = holding ? sceneSize : -1;
      return;
    }
    frontend.present(world.effects.flip == 0 ? compose() : flip(compose()));
  }

  /** Returns the screen as it would show now, without the cursor or any fade. */
  public Bitmap screenshot() {
    return screenshot(ALL_BUT_CURSOR);
  }

  /** Returns some layers of the screen, which are given as a script's {@code RenderLayer}. */
  public Bitmap screenshot(int layers) {
    DrawList scene = new DrawList(list.width(), list.height());
    drawScene(scene, layers);
    int[] pixels = renderer.render(scene).pixels();
    int width = screen.width();
    return new Bitmap(
        width,
        screen.height(),
        Arrays.copyOfRange(pixels, screen.top() * width, (screen.top() + screen.height()) * width));
  }

  /** Returns the whole frame as the player last saw it, but without the cursor. */
  Bitmap lastFrame() {
    holding = true;
    cursorShown = false;
    Bitmap frame = renderer.render(compose()).copy();
    holding = false;
    cursorShown = true;
    return frame;
  }

  /** Says whether frames keep the last scene, and hide what scripts have changed since. */
  void hold(boolean held) {
    holding = held;
  }

  void showCursor(boolean shown) {
    cursorShown = shown;
  }

  /** Draws something over every frame from now on, or nothing. */
  void cover(@Nullable Consumer<DrawList> painter) {
    cover = painter;
  }

  private DrawList compose() {
    Effects effects = world.effects;
    if (holding && sceneSize >= 0) {
      list.truncate(sceneSize);
    } else {
      drawScene(list, ALL_BUT_CURSOR);
      sceneSize = list.size();
      if (cursorShown) {
        guis.drawCursor(list);
      }
      if (effects.shakeOffset() != 0) {
        list.shift(screen.pixels(effects.shakeOffset()));
      }
      list.clip(ClipRect.NONE);
    }
    // Palette indices cannot be blended with a tint.
    veil(colors.isIndexed() ? 0 : effects.tint);
    veil(effects.fade << 24 | effects.fadeColor & 0xFFFFFF);
    veil(
        effects.gamma < 100
            ? (100 - effects.gamma) * 255 / 100 << 24
            : (effects.gamma - 100) << 24 | 0xFFFFFF);
    Consumer<DrawList> painter = cover;
    if (painter != null) {
      painter.accept(list);
    }
    return list;
  }

  private void drawScene(DrawList scene, int layers) {
    inside = inside.moved(0, screen.top(), screen.width(), screen.top() + screen.height());
    scene.begin(world.palette);
    if ((layers & PaintEnums.Layer.ROOM) != 0) {
      if (world.currentRoom != null) {
        room.draw(scene, inside);
      }
      scene.clip(inside);
      plugins.draw(Painter.Layer.ROOM, scene);
    }
    scene.clip(inside);
    if ((layers & PaintEnums.Layer.UI) != 0) {
      overlays.begin();
      guis.drawGuis(scene, underGui);
      scene.clip(inside);
      overlays.drawBelow(scene, Long.MAX_VALUE);
      plugins.draw(Painter.Layer.SCREEN, scene);
    }
    if ((layers & PaintEnums.Layer.CURSOR) != 0) {
      guis.drawCursor(scene);
    }
  }

  private void veil(int argb) {
    if (argb >>> 24 != 0) {
      list.fill(argb, 0, 0, list.width(), list.height());
    }
  }

  /** Quads cannot turn upside down, so this rare effect is worked out in software. */
  private DrawList flip(DrawList frame) {
    Bitmap source = renderer.render(frame);
    Texture texture = flipped;
    if (texture == null) {
      texture = Texture.background(source.copy());
      flipped = texture;
    }
    int width = source.width();
    for (int y = 0; y < source.height(); y++) {
      int row = (world.effects.flip & UPSIDE_DOWN) == 0 ? y : source.height() - 1 - y;
      System.arraycopy(
          source.pixels(), row * width, texture.picture().toBitmap().pixels(), y * width, width);
    }
    texture.changed();
    DrawList result = new DrawList(width, source.height());
    result.begin(world.palette);
    result.draw(texture, 0, 0).flip((world.effects.flip & MIRRORED) != 0);
    return result;
  }
}
