package org.questwright.player.awt;

import java.awt.AWTError;
import java.awt.AWTException;
import java.awt.BorderLayout;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsDevice;
import java.awt.HeadlessException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Robot;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferStrategy;
import java.awt.image.BufferedImage;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.draw.DrawList;
import org.questwright.engine.draw.SoftwareRenderer;
import org.questwright.engine.port.InputEvent;
import org.questwright.media.Bitmap;
import org.questwright.player.window.Fit;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.WindowException;
import org.questwright.player.window.WindowStyle;

/** A window that shows what the software renderer draws. It needs no graphics driver. */
public final class SoftwareWindow implements GameWindow {
  private final SoftwareRenderer renderer = new SoftwareRenderer();
  private final WindowStyle style;
  private final Frame window;
  private final Canvas canvas = new Canvas();
  private Bitmap frame = new Bitmap(0, 0);
  private BufferedImage image;
  private volatile Fit fit;

  private SoftwareWindow(WindowStyle style, int width, int height, InputQueue input) {
    this.style = style;
    window = new Frame(style.title());
    style.icon().ifPresent(icon -> window.setIconImage(window.getToolkit().createImage(icon)));
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Rectangle screen = window.getGraphicsConfiguration().getBounds();
    Fit place = Fit.onScreen(width, height, screen.width, screen.height);
    fit = Fit.of(width, height, place.width(), place.height());
    canvas.setPreferredSize(new Dimension(place.width(), place.height()));
    canvas.setBackground(Color.BLACK);
    canvas.setIgnoreRepaint(true);
    canvas.setFocusTraversalKeysEnabled(false);
    BufferedImage nothing = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    canvas.setCursor(canvas.getToolkit().createCustomCursor(nothing, new Point(), "none"));
    listen(input);
    window.add(canvas, BorderLayout.CENTER);
    window.pack();
    window.setLocation(screen.x + place.left(), screen.y + place.top());
    window.setVisible(true);
    if (style.fullScreen()) {
      toggleFullScreen();
    }
    canvas.createBufferStrategy(2);
    canvas.requestFocus();
  }

  /**
   * Opens a window for frames of a size.
   *
   * @throws WindowException if there is no display
   */
  public static GameWindow open(WindowStyle style, int width, int height, InputQueue input) {
    try {
      return new SoftwareWindow(style, width, height, input);
    } catch (HeadlessException | AWTError | LinkageError e) {
      throw new WindowException("no window can be opened", e);
    }
  }

  @Override
  public void show(DrawList list) {
    frame = renderer.render(list);
    if (image.getWidth() != frame.width() || image.getHeight() != frame.height()) {
      image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB);
    }
    image.getRaster().setDataElements(0, 0, frame.width(), frame.height(), frame.pixels());
    Fit shown = style.fit(frame.width(), frame.height(), canvas.getWidth(), canvas.getHeight());
    fit = shown;
    BufferStrategy buffers = canvas.getBufferStrategy();
    Graphics graphics = buffers.getDrawGraphics();
    try {
      graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
      if (style.smooth() && graphics instanceof Graphics2D blending) {
        blending.setRenderingHint(
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      }
      graphics.drawImage(image, shown.left(), shown.top(), shown.width(), shown.height(), null);
    } finally {
      graphics.dispose();
    }
    buffers.show();
    canvas.getToolkit().sync();
  }

  @Override
  public Bitmap readFrame() {
    return frame.copy();
  }

  @Override
  public void moveMouse(int x, int y) {
    if (window.isActive() && canvas.isShowing()) {
      Point corner = canvas.getLocationOnScreen();
      try {
        new Robot().mouseMove(corner.x + fit.windowX(x), corner.y + fit.windowY(y));
      } catch (AWTException forbidden) {
        // The game's cursor has moved, and jumps back with the next real move.
      }
    }
  }

  @Override
  public boolean isFullScreen() {
    return window.getGraphicsConfiguration().getDevice().getFullScreenWindow() == window;
  }

  @Override
  public void close() {
    window.dispose();
  }

  @Override
  public void setFullScreen(boolean full) {
    if (full != isFullScreen()) {
      toggleFullScreen();
    }
  }

  private void toggleFullScreen() {
    GraphicsDevice screen = window.getGraphicsConfiguration().getDevice();
    screen.setFullScreenWindow(screen.getFullScreenWindow() == null ? window : null);
  }

  private void listen(InputQueue input) {
    AwtInput listener = new AwtInput(input, () -> fit, this::toggleFullScreen);
    canvas.addMouseListener(listener);
    canvas.addMouseMotionListener(listener);
    canvas.addMouseWheelListener(listener);
    canvas.addKeyListener(listener);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(@Nullable WindowEvent event) {
            input.add(new InputEvent.Closed());
          }

          @Override
          public void windowDeactivated(@Nullable WindowEvent event) {
            input.setFocused(false);
          }

          @Override
          public void windowActivated(@Nullable WindowEvent event) {
            input.setFocused(true);
          }
        });
  }
}
