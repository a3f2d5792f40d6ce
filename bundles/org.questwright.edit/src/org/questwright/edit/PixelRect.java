package org.questwright.edit;

/** A rectangle of pixels. */
public record PixelRect(int x, int y, int width, int height) {
  public static final PixelRect EMPTY = new PixelRect(0, 0, 0, 0);

  /** Returns the box that has these two pixels in opposite corners. */
  public static PixelRect spanning(int x1, int y1, int x2, int y2) {
    return new PixelRect(
        Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1);
  }

  public int right() {
    return x + width;
  }

  public int bottom() {
    return y + height;
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  public PixelRect union(PixelRect other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return spanning(
        Math.min(x, other.x),
        Math.min(y, other.y),
        Math.max(right(), other.right()) - 1,
        Math.max(bottom(), other.bottom()) - 1);
  }

  /** Returns the part that lies on a picture of this size. */
  public PixelRect within(int pictureWidth, int pictureHeight) {
    int left = Math.max(0, x);
    int top = Math.max(0, y);
    PixelRect part =
        new PixelRect(
            left,
            top,
            Math.min(right(), pictureWidth) - left,
            Math.min(bottom(), pictureHeight) - top);
    return part.isEmpty() ? EMPTY : part;
  }
}
