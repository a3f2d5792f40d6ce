package org.questwright.ui.preview;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.questwright.media.Bitmap;

/** Shows a picture as large as fits. It enlarges by whole steps, so that pixels stay square. */
final class PictureCanvas extends Canvas {
  private static final int MARGIN = 6;
  private static final int LARGEST_STEP = 8;
  private Optional<Image> image = Optional.empty();

  PictureCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> image.ifPresent(shown -> paint(event.gc, shown)));
    addListener(SWT.Resize, event -> redraw());
    addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
  }

  void show(Optional<Bitmap> picture) {
    image.ifPresent(Image::dispose);
    image = picture.map(this::toImage);
    redraw();
  }

  private Image toImage(Bitmap picture) {
    int[] pixels = picture.pixels();
    ImageData data =
        new ImageData(
            picture.width(), picture.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    data.alphaData = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      data.alphaData[i] = (byte) (pixels[i] >>> 24);
    }
    return new Image(getDisplay(), data);
  }

  private void paint(GC gc, Image shown) {
    Rectangle room = getClientArea();
    Rectangle size = shown.getBounds();
    double fit =
        Math.min(
            (room.width - 2.0 * MARGIN) / size.width, (room.height - 2.0 * MARGIN) / size.height);
    double scale = fit < 1 ? fit : Math.min(Math.floor(fit), LARGEST_STEP);
    int width = Math.max(1, (int) (size.width * scale));
    int height = Math.max(1, (int) (size.height * scale));
    gc.setInterpolation(fit < 1 ? SWT.HIGH : SWT.NONE);
    gc.drawImage(
        shown,
        0,
        0,
        size.width,
        size.height,
        (room.width - width) / 2,
        (room.height - height) / 2,
        width,
        height);
  }
}
