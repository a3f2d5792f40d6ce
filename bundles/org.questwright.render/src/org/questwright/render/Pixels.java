package org.questwright.render;

/** The arithmetic of one ARGB pixel, as {@link Quad} defines it. */
public final class Pixels {
  public static final int OPAQUE = 0xFF000000;

  /** Below this length a loop with branches is quicker than one that is vectorised. */
  private static final int SHORT_STRETCH = 32;

  private Pixels() {}

  /** Lays a pixel over another, either of which may be translucent. */
  public static int over(int source, int target) {
    int alpha = source >>> 24;
    int below = target >>> 24;
    if (alpha == 255 || below == 0) {
      return source;
    }
    if (below == 255) {
      return OPAQUE | mix(target, source, alpha);
    }
    int total = alpha + scale(below, 255 - alpha);
    return total << 24 | mix(target, source, alpha * 255 / total);
  }

  /**
   * Lays a pixel over one of the frame, which is opaque. The share of each is rounded by itself, as
   * it is on a graphics card that is given premultiplied colours.
   */
  static int overFrame(int source, int target) {
    int alpha = source >>> 24;
    return alpha == 255 ? source : OPAQUE | mix(0, source, alpha) + mix(target, 0, alpha);
  }

  /** Lays one translucent colour over a stretch of the frame. The loop has no branch. */
  static void fillOverFrame(int argb, int[] target, int from, int to) {
    int alpha = argb >>> 24;
    int share = mix(0, argb, alpha);
    for (int at = from; at < to; at++) {
      target[at] = OPAQUE | share + mix(target[at], 0, alpha);
    }
  }

  /** Lays a stretch of pixels over one of the frame, with an opacity out of 255. */
  static void blendOverFrame(
      int[] source, int from, int opacity, int[] target, int to, int length) {
    if (opacity == 255 && length < SHORT_STRETCH) {
      // The edge of a sprite, most of whose pixels are clear or opaque.
      for (int at = 0; at < length; at++) {
        int pixel = source[from + at];
        if (pixel >>> 24 != 0) {
          target[to + at] = overFrame(pixel, target[to + at]);
        }
      }
      return;
    }
    for (int at = 0; at < length; at++) {
      int pixel = source[from + at];
      int alpha = scale(pixel >>> 24, opacity);
      target[to + at] = OPAQUE | mix(0, pixel, alpha) + mix(target[to + at], 0, alpha);
    }
  }

  /** Applies a quad's tint or light level, and its opacity. */
  static int shade(int pixel, Quad quad) {
    int shaded =
        quad.tintAmount() > 0
            ? Shading.tint(pixel, quad.tint(), quad.tintAmount(), quad.luminance())
            : Shading.light(pixel, quad.light());
    return scale(pixel >>> 24, quad.opacity()) << 24 | shaded & 0xFFFFFF;
  }

  /** Returns the RGB that is {@code amount / 255} of the way from one colour to another. */
  private static int mix(int from, int to, int amount) {
    int rest = 255 - amount;
    int outer = (from & 0xFF00FF) * rest + (to & 0xFF00FF) * amount + 0x800080;
    int green = (from & 0xFF00) * rest + (to & 0xFF00) * amount + 0x8000;
    // Adding the high byte before shifting divides each channel by 255, rounded.
    outer = outer + (outer >>> 8 & 0xFF00FF) >>> 8 & 0xFF00FF;
    green = green + (green >>> 8 & 0xFF00) >>> 8 & 0xFF00;
    return outer | green;
  }

  private static int scale(int value, int amount) {
    return (value * amount + 127) / 255;
  }
}
