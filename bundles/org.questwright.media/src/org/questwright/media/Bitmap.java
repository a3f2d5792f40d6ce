package org.questwright.media;

/** A picture of true-colour pixels as ARGB, not premultiplied, in rows from the top. */
public final class Bitmap implements Picture {
  private final int width;
  private final int height;
  private final int[] pixels;

  /** Makes a transparent bitmap. */
  public Bitmap(int width, int height) {
    this(width, height, new int[Math.multiplyExact(width, height)]);
  }

  /** Wraps the pixels without copying them. */
  public Bitmap(int width, int height, int[] pixels) {
    if (width < 0 || height < 0 || pixels.length != (long) width * height) {
      throw new IllegalArgumentException(pixels.length + " pixels for " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  /** Returns the live pixels, for code that works on whole rows. */
  public int[] pixels() {
    return pixels;
  }

  /** Returns a pixel, which is transparent outside the bitmap. */
  public int get(int x, int y) {
    return contains(x, y) ? pixels[y * width + x] : 0;
  }

  /** Sets a pixel, unless it is outside the bitmap. */
  public void set(int x, int y, int argb) {
    if (contains(x, y)) {
      pixels[y * width + x] = argb;
    }
  }

  @Override
  public Bitmap resized(int newWidth, int newHeight) {
    Bitmap result = new Bitmap(newWidth, newHeight);
    for (int y = 0; y < newHeight; y++) {
      int row = (int) ((long) y * height / newHeight);
      for (int x = 0; x < newWidth; x++) {
        result.set(x, y, get((int) ((long) x * width / newWidth), row));
      }
    }
    return result;
  }

  @Override
  public Bitmap copy() {
    return new Bitmap(width, height, pixels.clone());
  }

  @Override
  public Bitmap toBitmap() {
    return this;
  }

  private boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }
}
