package org.questwright.media;

/** A rectangle of pixels, in true colour or as palette indices. */
public sealed interface Picture permits Bitmap, IndexedBitmap {
  /** The most pixels that a picture read from a file may have: 128 MB in true colour. */
  int MAX_PIXELS = 1 << 25;

  int width();

  int height();

  /** Returns the picture in true colour, which may be the picture itself. */
  Bitmap toBitmap();

  Picture copy();

  /** Returns a new picture of another size, without blending pixels. */
  Picture resized(int width, int height);

  /** Refuses a size that a file claims, before any memory is spent on it. */
  static void checkSize(int width, int height) throws MediaException {
    if (width <= 0 || height <= 0 || (long) width * height > MAX_PIXELS) {
      throw new MediaException("a picture cannot be " + width + "x" + height + " pixels");
    }
  }
}
