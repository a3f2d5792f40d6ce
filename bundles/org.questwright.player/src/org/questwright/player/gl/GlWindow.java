package org.questwright.player.gl;

import com.jogamp.common.util.IOUtil;
import com.jogamp.nativewindow.WindowClosingProtocol.WindowClosingMode;
import com.jogamp.nativewindow.util.RectangleImmutable;
import com.jogamp.newt.NewtFactory;
import com.jogamp.newt.event.WindowAdapter;
import com.jogamp.newt.event.WindowEvent;
import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.draw.DrawList;
import org.questwright.engine.port.InputEvent;
import org.questwright.media.Bitmap;
import org.questwright.player.window.Fit;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.WindowException;
import org.questwright.player.window.WindowStyle;

/** A window that OpenGL draws in. The game's thread drives it, so it has no animator. */
public final class GlWindow implements GameWindow {
  private final GLWindow window;
  private final WindowStyle style;
  private final GlRenderer renderer;
  private final AtomicBoolean fullScreenToggled = new AtomicBoolean();
  private volatile Fit fit;

  private GlWindow(GLWindow window, WindowStyle style, int width, int height, InputQueue input) {
    this.window = window;
    this.style = style;
    // Held until the window has its own, since closing the display races with its event thread.
    window.getScreen().addReference();
    fit = place(window, width, height);
    listen(input);
    // A repaint by the toolkit would swap in a buffer that nothing was drawn on.
    window.setAutoSwapBufferMode(false);
    window.setVisible(true);
    window.getScreen().removeReference();
    window.setPointerVisible(false);
    fullScreenToggled.set(style.fullScreen());
    if (!acquire()) {
      throw new GLException("the window has no surface to draw on");
    }
    try {
      GL2ES2 gl = window.getGL().getGL2ES2();
      gl.setSwapInterval(style.vsync() ? 1 : 0);
      renderer = new GlRenderer(gl);
    } finally {
      window.getContext().release();
    }
  }

  /** Loads the libraries and asks the driver what it can do. Any thread may call this. */
  public static void prepare() {
    try {
      JoglNatives.unpack();
      GLProfile.initSingleton();
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Opening the window will fail too, and say why.
    }
  }

  /**
   * Opens a window for frames of a size.
   *
   * @throws WindowException if there is no display, or no OpenGL with shaders
   */
  public static GameWindow open(WindowStyle style, int width, int height, InputQueue input) {
    GLWindow window = null;
    try {
      JoglNatives.unpack();
      // It wants a small and a large one.
      style
          .icon()
          .map(Object::toString)
          .ifPresent(
              icon ->
                  NewtFactory.setWindowIcons(
                      new IOUtil.ClassResources(
                          new String[] {icon, icon}, GlWindow.class.getClassLoader(), null)));
      GLCapabilities wanted = new GLCapabilities(GLProfile.getGL2ES2());
      wanted.setDepthBits(0);
      window = GLWindow.create(wanted);
      window.setTitle(style.title());
      return new GlWindow(window, style, width, height, input);
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Missing drivers and libraries surface as any of these.
      if (window != null) {
        window.destroy();
      }
      throw new WindowException("OpenGL cannot be started", e);
    }
  }

  @Override
  public void show(DrawList frame) {
    if (fullScreenToggled.getAndSet(false)) {
      window.setFullscreen(!window.isFullscreen());
    }
    if (!acquire()) {
      return;
    }
    try {
      int height = window.getSurfaceHeight();
      fit = style.fit(frame.width(), frame.height(), window.getSurfaceWidth(), height);
      renderer.render(frame);
      renderer.show(fit, height, style.smooth());
      window.swapBuffers();
    } catch (GLException e) {
      throw new WindowException("OpenGL failed; try --renderer software", e);
    } finally {
      window.getContext().release();
    }
  }

  @Override
  public Bitmap readFrame() {
    if (!acquire()) {
      throw new WindowException("the last frame cannot be read, as the window is gone");
    }
    try {
      return renderer.readFrame();
    } finally {
      window.getContext().release();
    }
  }

  @Override
  public void moveMouse(int x, int y) {
    if (window.hasFocus()) {
      window.warpPointer(fit.windowX(x), fit.windowY(y));
    }
  }

  @Override
  public boolean isFullScreen() {
    return window.isFullscreen();
  }

  @Override
  public void setFullScreen(boolean full) {
    fullScreenToggled.set(full != isFullScreen());
  }

  @Override
  public void close() {
    window.destroy();
  }

  public GlRenderer.Statistics statistics() {
    return renderer.statistics();
  }

  private boolean acquire() {
    GLContext context = window.getContext();
    return context != null && context.makeCurrent() != GLContext.CONTEXT_NOT_CURRENT;
  }

  private static Fit place(GLWindow window, int width, int height) {
    RectangleImmutable screen = window.getScreen().getPrimaryMonitor().getViewportInWindowUnits();
    Fit place = Fit.onScreen(width, height, screen.getWidth(), screen.getHeight());
    window.setSize(place.width(), place.height());
    window.setPosition(screen.getX() + place.left(), screen.getY() + place.top());
    return Fit.of(width, height, place.width(), place.height());
  }

  private void listen(InputQueue input) {
    NewtInput listener = new NewtInput(input, () -> fit, () -> fullScreenToggled.set(true));
    window.addMouseListener(listener);
    window.addKeyListener(listener);
    window.setDefaultCloseOperation(WindowClosingMode.DO_NOTHING_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowDestroyNotify(@Nullable WindowEvent event) {
            input.add(new InputEvent.Closed());
          }

          @Override
          public void windowLostFocus(@Nullable WindowEvent event) {
            input.setFocused(false);
          }

          @Override
          public void windowGainedFocus(@Nullable WindowEvent event) {
            input.setFocused(true);
          }
        });
  }
}
