package org.questwright.ui.widget;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.questwright.edit.PixelRect;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.Alerts;
import org.questwright.ui.SwtImages;
import org.questwright.ui.session.OpenGame;

/**
 * Shows a picture as large as fits, or else a message. It enlarges by whole steps, so that pixels
 * stay square.
 */
public class PictureCanvas extends Canvas {
  /** What pictures are shown on in every theme, as both white and black stand out against it. */
  public static final int BACKDROP = 0x50545E;

  private static final int MARGIN = 8;

  private final int largestStep;
  private Optional<Image> image = Optional.empty();
  private String message = "";

  public PictureCanvas(Composite parent, int largestStep) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.largestStep = largestStep;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
    addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
  }

  /** Shows a picture, or else why it cannot be had. */
  public final void show(OpenGame.Task<Bitmap> picture) {
    try {
      Image fresh = SwtImages.image(picture.run());
      say("");
      image = Optional.of(fresh);
    } catch (InputException e) {
      say(Alerts.reason(e));
    }
  }

  public final void say(String text) {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
    message = text;
    redraw();
  }

  /** Returns the picture's pixel that is nearest to a point of the canvas. */
  public final Point pixelAt(int x, int y) {
    Rectangle shown = onScreen(new PixelRect(0, 0, size().width, size().height));
    return new Point(
        Math.max(0, Math.min(size().width - 1, (int) ((x - shown.x) / scale()))),
        Math.max(0, Math.min(size().height - 1, (int) ((y - shown.y) / scale()))));
  }

  /** Returns where some of the picture's pixels are on the canvas. */
  public final Rectangle onScreen(PixelRect box) {
    double scale = scale();
    int left = (getClientArea().width - (int) (size().width * scale)) / 2;
    int top = (getClientArea().height - (int) (size().height * scale)) / 2;
    return new Rectangle(
        left + (int) (box.x() * scale),
        top + (int) (box.y() * scale),
        Math.max(1, (int) (box.width() * scale)),
        Math.max(1, (int) (box.height() * scale)));
  }

  /** Draws a frame around pixels that shows on any picture. */
  public final void outline(GC gc, PixelRect box) {
    Rectangle frame = onScreen(box);
    gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_BLACK));
    gc.drawRectangle(frame.x - 1, frame.y - 1, frame.width + 1, frame.height + 1);
    gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_YELLOW));
    gc.drawRectangle(frame.x, frame.y, frame.width - 1, frame.height - 1);
  }

  private Rectangle size() {
    return image.map(Image::getBounds).orElse(new Rectangle(0, 0, 1, 1));
  }

  private double scale() {
    double fit =
        Math.min(
            (getClientArea().width - 2.0 * MARGIN) / size().width,
            (getClientArea().height - 2.0 * MARGIN) / size().height);
    return fit < 1 ? Math.max(fit, 0.001) : Math.min(Math.floor(fit), largestStep);
  }

  private void paint(GC gc) {
    gc.setBackground(SwtImages.color(BACKDROP));
    gc.fillRectangle(getClientArea());
    if (image.isPresent()) {
      Rectangle shown = onScreen(new PixelRect(0, 0, size().width, size().height));
      gc.setInterpolation(scale() < 1 ? SWT.HIGH : SWT.NONE);
      gc.drawImage(
          image.get(),
          0,
          0,
          size().width,
          size().height,
          shown.x,
          shown.y,
          shown.width,
          shown.height);
    } else {
      TextLayout text = new TextLayout(getDisplay());
      text.setText(message);
      text.setAlignment(SWT.CENTER);
      text.setWidth(Math.max(1, getClientArea().width - 2 * MARGIN));
      gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
      text.draw(gc, MARGIN, (getClientArea().height - text.getBounds().height) / 2);
      text.dispose();
    }
  }
}
