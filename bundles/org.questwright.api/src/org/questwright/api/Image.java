package org.questwright.api;

/** An immutable picture, in ARGB that is not premultiplied. */
public final class Image {
  private final int width;
  private final int height;
  private final int[] pixels;

  /** Copies the pixels, which are in rows from the top. */
  public Image(int width, int height, int[] pixels) {
    if (width < 1 || height < 1 || (long) width * height != pixels.length) {
      throw new IllegalArgumentException(
          pixels.length + " pixels are no picture of " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.pixels = pixels.clone();
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns a pixel, which is transparent outside the picture. */
  public int pixel(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : pixels[y * width + x];
  }

  /** Returns a copy of all pixels. */
  public int[] pixels() {
    return pixels.clone();
  }
}
