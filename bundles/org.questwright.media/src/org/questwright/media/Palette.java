package org.questwright.media;

import java.util.Arrays;

/** An unchanging table of 256 ARGB colours. */
public final class Palette {
  public static final int SIZE = 256;

  private final int[] colors = new int[SIZE];

  /** Takes the given colours, and opaque black for the slots after them. */
  public Palette(int... colors) {
    Arrays.fill(this.colors, 0xFF000000);
    System.arraycopy(colors, 0, this.colors, 0, colors.length);
  }

  /** Returns the opaque colour with these channels, each from 0 to 255. */
  public static int rgb(int red, int green, int blue) {
    return 0xFF000000 | red << 16 | green << 8 | blue;
  }

  /** Returns the opaque colour of a 5-6-5 value, so that full channels become 255. */
  public static int fromRgb565(int value) {
    int red = value >> 11 & 31;
    int green = value >> 5 & 63;
    int blue = value & 31;
    return rgb(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
  }

  public int color(int slot) {
    return colors[slot];
  }

  /** Returns a palette that differs in one slot. */
  public Palette with(int slot, int argb) {
    int[] changed = toArray();
    changed[slot] = argb;
    return new Palette(changed);
  }

  public int[] toArray() {
    return colors.clone();
  }
}
