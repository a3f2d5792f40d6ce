package org.questwright.media;

import java.util.BitSet;

/** A number from 0 to 255 for each pixel: an area, a palette index or a glyph's coverage. */
public final class Mask {
  private final int width;
  private final int height;
  private final byte[] values;

  /** Makes a mask of zeros. */
  public Mask(int width, int height) {
    this(width, height, new byte[Math.multiplyExact(width, height)]);
  }

  /** Wraps the values, in rows from the top, without copying them. */
  public Mask(int width, int height, byte[] values) {
    if (width < 0 || height < 0 || values.length != (long) width * height) {
      throw new IllegalArgumentException(values.length + " values for " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.values = values;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns the live values, for code that works on whole rows. */
  public byte[] values() {
    return values;
  }

  /** Returns a value, which is 0 outside the mask. */
  public int get(int x, int y) {
    return contains(x, y) ? values[y * width + x] & 0xFF : 0;
  }

  /** Sets a value, unless it is outside the mask. */
  public void set(int x, int y, int value) {
    if (contains(x, y)) {
      values[y * width + x] = (byte) value;
    }
  }

  /** Returns which of the values above 0 occur. */
  public BitSet usedValues() {
    BitSet used = new BitSet();
    for (byte value : values) {
      if (value != 0) {
        used.set(value & 0xFF);
      }
    }
    return used;
  }

  /** Returns this mask stretched to a size, without blending values. */
  public Mask resized(int newWidth, int newHeight) {
    Mask result = new Mask(newWidth, newHeight);
    for (int y = 0; y < newHeight; y++) {
      int sourceY = (int) ((long) y * height / newHeight);
      for (int x = 0; x < newWidth; x++) {
        result.set(x, y, get((int) ((long) x * width / newWidth), sourceY));
      }
    }
    return result;
  }

  public Mask copy() {
    return new Mask(width, height, values.clone());
  }

  private boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }
}
