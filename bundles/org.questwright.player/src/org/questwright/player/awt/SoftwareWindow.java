package org.questwright.player.awt;

import java.awt.AWTError;
import java.awt.Canvas;
import java.awt.Frame;
import java.awt.Graphics2D;
import java.awt.HeadlessException;
import java.awt.RenderingHints;
import java.awt.image.BufferStrategy;
import java.awt.image.BufferedImage;
import java.util.concurrent.CompletionException;
import org.questwright.media.Bitmap;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.Letterbox;
import org.questwright.player.window.WindowException;
import org.questwright.player.window.WindowStyle;
import org.questwright.render.DrawList;
import org.questwright.render.SoftwareRenderer;

/** A window that shows what the software renderer draws. It needs no graphics driver. */
public final class SoftwareWindow extends AwtWindow {
  private final SoftwareRenderer renderer = new SoftwareRenderer();
  private final Canvas canvas;
  private Bitmap frame = new Bitmap(0, 0);
  private BufferedImage image;

  private SoftwareWindow(
      Canvas canvas, WindowStyle style, int width, int height, InputQueue input) {
    super(new Frame(), canvas, style, width, height, input);
    this.canvas = canvas;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
  }

  /**
   * Opens a window for frames of a size.
   *
   * @throws WindowException if there is no display
   */
  public static GameWindow open(WindowStyle style, int width, int height, InputQueue input) {
    try {
      SoftwareWindow window = new SoftwareWindow(new Canvas(), style, width, height, input);
      window.appear();
      return window;
    } catch (HeadlessException | CompletionException | AWTError | LinkageError e) {
      throw new WindowException("no window can be opened", e);
    }
  }

  @Override
  protected void draw(DrawList list, Letterbox place, int canvasHeight) {
    frame = renderer.render(list);
    if (image.getWidth() != frame.width() || image.getHeight() != frame.height()) {
      image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB);
    }
    image.getRaster().setDataElements(0, 0, frame.width(), frame.height(), frame.pixels());
    if (canvas.getBufferStrategy() == null) {
      canvas.createBufferStrategy(2);
    }
    BufferStrategy buffers = canvas.getBufferStrategy();
    Graphics2D graphics = (Graphics2D) buffers.getDrawGraphics();
    try {
      graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
      graphics.scale(1 / scale(), 1 / scale());
      if (style.smooth()) {
        graphics.setRenderingHint(
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      }
      graphics.drawImage(image, place.left(), place.top(), place.width(), place.height(), null);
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
}
