package org.questwright.player.awt;

import static java.util.Objects.requireNonNull;

import java.awt.AWTException;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsDevice;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.questwright.engine.port.InputEvent;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.Letterbox;
import org.questwright.player.window.WindowStyle;
import org.questwright.render.DrawList;
import org.questwright.render.FrameChanges;

/**
 * A window around a canvas that a subclass draws on. OpenGL uses it too, because JOGL's own window
 * toolkit composes no text and does not tell the right Shift key from the left.
 */
public abstract class AwtWindow implements GameWindow {
  /** The toolkit's repaints are ignored, so even a still frame is shown again this often. */
  private static final long REFRESH_NANOSECONDS = 250_000_000;

  protected final WindowStyle style;
  private final FrameChanges changes = new FrameChanges();
  private long lastDrawn;
  private final Frame window;
  private final Canvas canvas;
  private final AtomicBoolean fullScreenToggled = new AtomicBoolean();

  /** It is in the screen's pixels, of which AWT's units may be several. */
  private volatile Letterbox fit;

  protected AwtWindow(
      Frame window, Canvas canvas, WindowStyle style, int width, int height, InputQueue input) {
    this.canvas = canvas;
    this.style = style;
    this.window = window;
    window.setTitle(style.title());
    style.icon().ifPresent(icon -> window.setIconImage(window.getToolkit().createImage(icon)));
    Rectangle screen = window.getGraphicsConfiguration().getBounds();
    Letterbox place = Letterbox.onScreen(width, height, screen.width, screen.height);
    fit = style.fit(width, height, pixels(place.width()), pixels(place.height()));
    canvas.setPreferredSize(new Dimension(place.width(), place.height()));
    canvas.setBackground(Color.BLACK);
    canvas.setIgnoreRepaint(true);
    canvas.setFocusTraversalKeysEnabled(false);
    BufferedImage nothing = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    canvas.setCursor(canvas.getToolkit().createCustomCursor(nothing, new Point(), "none"));
    new AwtInput(input, this::mouseAt, () -> fullScreenToggled.set(true)).listenTo(window, canvas);
    if (canvas.getParent() == null) {
      window.add(canvas);
    }
    window.setLocation(screen.x + place.left(), screen.y + place.top());
    fullScreenToggled.set(style.fullScreen());
  }

  /** Puts the window on the screen. */
  protected final void appear() {
    onEventThread(
        () -> {
          canvas.invalidate();
          window.pack();
          window.setVisible(true);
          canvas.requestFocus();
        });
  }

  /** Draws a frame at a place on a canvas that is so many pixels high. */
  protected abstract void draw(DrawList frame, Letterbox place, int canvasHeight);

  @Override
  public final void show(DrawList frame) {
    if (fullScreenToggled.getAndSet(false)) {
      onEventThread(this::toggleFullScreen);
    }
    int height = pixels(canvas.getHeight());
    Letterbox before = fit;
    fit = style.fit(frame.width(), frame.height(), pixels(canvas.getWidth()), height);
    long now = System.nanoTime();
    if (changes.update(frame) || !fit.equals(before) || now - lastDrawn > REFRESH_NANOSECONDS) {
      lastDrawn = now;
      draw(frame, fit, height);
    }
  }

  @Override
  public final void moveMouse(int x, int y) {
    if (window.isActive() && canvas.isShowing()) {
      Point corner = canvas.getLocationOnScreen();
      try {
        new Robot()
            .mouseMove(
                corner.x + (int) (fit.windowX(x) / scale()),
                corner.y + (int) (fit.windowY(y) / scale()));
      } catch (AWTException forbidden) {
        // The game's cursor has moved, and jumps back with the next real move.
      }
    }
  }

  @Override
  public final void raise() {
    EventQueue.invokeLater(
        () -> {
          window.toFront();
          canvas.requestFocus();
        });
  }

  @Override
  public final boolean isFullScreen() {
    return screen().getFullScreenWindow() == window;
  }

  @Override
  public final void setFullScreen(boolean full) {
    fullScreenToggled.set(full != isFullScreen());
  }

  @Override
  public final void close() {
    window.dispose();
  }

  /** Returns how many of the screen's pixels make one of AWT's units. */
  protected final double scale() {
    return window.getGraphicsConfiguration().getDefaultTransform().getScaleX();
  }

  private int pixels(int units) {
    return (int) Math.round(units * scale());
  }

  private InputEvent mouseAt(Point point) {
    return fit.mouseAt(pixels(point.x), pixels(point.y));
  }

  private GraphicsDevice screen() {
    return requireNonNull(window.getGraphicsConfiguration().getDevice());
  }

  private void toggleFullScreen() {
    boolean full = !isFullScreen();
    if (!full) {
      screen().setFullScreenWindow(null);
    }
    if (WindowSystem.current() == WindowSystem.WINDOWS) {
      // There the title bar would stay, and AWT can change it only while the window is closed.
      window.dispose();
      window.setUndecorated(full);
      window.setVisible(true);
    }
    if (full) {
      screen().setFullScreenWindow(window);
    }
    canvas.requestFocus();
  }

  /** Waits for the action, and throws a {@code CompletionException} if it fails. */
  private static void onEventThread(Runnable action) {
    CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
  }
}
