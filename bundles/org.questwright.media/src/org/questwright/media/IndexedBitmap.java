package org.questwright.media;

/** A picture of palette indices, with the palette that it was saved with. */
public record IndexedBitmap(Mask indices, Palette palette) implements Picture {
  @Override
  public int width() {
    return indices.width();
  }

  @Override
  public int height() {
    return indices.height();
  }

  @Override
  public IndexedBitmap copy() {
    return new IndexedBitmap(indices.copy(), palette);
  }

  @Override
  public IndexedBitmap resized(int width, int height) {
    return new IndexedBitmap(indices.resized(width, height), palette);
  }

  @Override
  public Bitmap toBitmap() {
    byte[] values = indices.values();
    int[] pixels = new int[values.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = palette.color(values[i] & 0xFF);
    }
    return new Bitmap(width(), height(), pixels);
  }
}
