package org.questwright.player.gl;

import com.jogamp.opengl.GLException;
import java.awt.AWTError;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.Bitmap;
import org.questwright.player.awt.AwtWindow;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.Letterbox;
import org.questwright.player.window.WindowException;
import org.questwright.player.window.WindowStyle;
import org.questwright.render.DrawList;

/**
 * A window that OpenGL draws in. It needs Java to be started with {@code --add-opens
 * java.desktop/sun.awt=ALL-UNNAMED}.
 */
public final class GlWindow extends AwtWindow {
  private final GlSurface surface;

  /** The renderer whose context has been told whether to wait for the screen's refresh. */
  private @Nullable GlRenderer configured;

  private Dimension swappedSize = new Dimension();

  private GlWindow(GlSurface surface, WindowStyle style, int width, int height, InputQueue input) {
    super(surface.frame, surface.canvas, style, width, height, input);
    this.surface = surface;
  }

  /** Starts OpenGL in the background, in a hidden window that {@link #open} will use. */
  public static void prepare() {
    GlSurface.prepare();
  }

  /**
   * Opens a window for frames of a size.
   *
   * @throws WindowException if there is no display, or no OpenGL with shaders
   */
  public static GameWindow open(WindowStyle style, int width, int height, InputQueue input) {
    GlWindow window = null;
    try {
      window = new GlWindow(GlSurface.take(), style, width, height, input);
      window.appear();
      if (!window.surface.withRenderer(window::showBlack)) {
        throw new GLException("the window has no surface to draw on");
      }
      return window;
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      // Missing drivers and libraries surface as any of these.
      if (window != null) {
        window.close();
      }
      throw new WindowException("OpenGL cannot be started", e);
    }
  }

  @Override
  protected void draw(DrawList frame, Letterbox place, int canvasHeight) {
    try {
      surface.withRenderer(
          current -> {
            if (current != configured) {
              configured = current;
              surface.canvas.getGL().setSwapInterval(style.vsync() ? 1 : 0);
            }
            current.render(frame);
            swap(() -> current.show(place, canvasHeight, style.smooth()));
          });
    } catch (GLException e) {
      throw new WindowException("OpenGL failed; try --renderer software", e);
    }
  }

  @Override
  public Bitmap readFrame() {
    List<Bitmap> frames = new ArrayList<>();
    if (!surface.withRenderer(current -> frames.add(current.readFrame()))) {
      throw new WindowException("the last frame cannot be read, as the window is gone");
    }
    return frames.get(0);
  }

  public GlRenderer.Statistics statistics() {
    return surface.renderer().statistics();
  }

  /** Gives the driver its buffers at the window's size, while the game is still starting. */
  private void showBlack(GlRenderer renderer) {
    swap(renderer::showBlack);
  }

  /**
   * Mesa notices a window's new size only at a swap, and so loses the picture that comes before it.
   */
  private void swap(Runnable drawing) {
    Dimension size = surface.canvas.getSize();
    for (int pass = size.equals(swappedSize) ? 1 : 2; pass > 0; pass--) {
      drawing.run();
      surface.canvas.swapBuffers();
    }
    swappedSize = size;
  }
}
