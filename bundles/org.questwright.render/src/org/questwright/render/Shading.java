package org.questwright.render;

/**
 * Tints and light levels, as AGS's software renderer works them out. It is all in whole numbers, so
 * that a shader can come to the same colours.
 */
public final class Shading {
  /** The weight at which a colour replaces a pixel. */
  static final int FULL = 256;

  private static final int DARK = 0x080808;
  private static final int BRIGHT = 0xF8F8F8;

  private Shading() {}

  /**
   * Gives a pixel the hue and saturation of a colour at the pixel's own brightness, darkens that,
   * and mixes it with the untouched pixel. The pixel keeps its alpha.
   *
   * @param amount how much of the tinted pixel shows, in percent
   * @param luminance 100 to keep the brightness, down to 0 for black
   */
  public static int tint(int pixel, int rgb, int amount, int luminance) {
    int brightness = Math.max(0, peak(pixel) - dimming(luminance));
    int hue = hue(rgb);
    int peak = peak(hue);
    int tinted = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      tinted |= (2 * (hue >> shift & 0xFF) * brightness + peak) / (2 * peak) << shift;
    }
    return mix(pixel, tinted, tintWeight(amount));
  }

  /** Darkens or brightens a pixel, by a level from -100 to 100. It keeps its alpha. */
  public static int light(int pixel, int level) {
    return mix(pixel, lightColor(level), lightWeight(level));
  }

  /** Returns a colour with a tint's hue and saturation that is not black, which has neither. */
  public static int hue(int rgb) {
    return peak(rgb) == 0 ? 0xFFFFFF : rgb & 0xFFFFFF;
  }

  /** Returns what a tint's luminance takes from a pixel's highest channel. */
  public static int dimming(int luminance) {
    return ((250 - luminance * 5 / 2) * 255 + 125) / 250;
  }

  /** Returns the share of the tinted pixel, out of {@link #FULL}. */
  public static int tintWeight(int amount) {
    return amount >= 100 ? FULL : weight(amount * 5 / 2);
  }

  /** Returns the colour that a light level moves pixels towards. */
  public static int lightColor(int level) {
    return level < 0 ? DARK : BRIGHT;
  }

  /** Returns the share of that colour, out of {@link #FULL}. Even level 100 stops short of it. */
  public static int lightWeight(int level) {
    return weight(2 * Math.abs(level));
  }

  private static int weight(int alpha) {
    return alpha <= 0 ? 0 : Math.min(FULL, alpha + 1);
  }

  private static int mix(int pixel, int rgb, int weight) {
    int rest = FULL - weight;
    int outer = (pixel & 0xFF00FF) * rest + (rgb & 0xFF00FF) * weight >>> 8 & 0xFF00FF;
    int green = (pixel & 0xFF00) * rest + (rgb & 0xFF00) * weight >>> 8 & 0xFF00;
    return pixel & Pixels.OPAQUE | outer | green;
  }

  private static int peak(int rgb) {
    return Math.max(rgb >> 16 & 0xFF, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
  }
}
