package org.questwright.aseprite;

import java.util.Comparator;

/** Renders a frame of an Aseprite file by blending the cels of its layers. */
record Compositor(AsepriteDocument document) {
  int[] draw(AsepriteDocument.Frame frame) {
    int[] canvas = new int[document.width() * document.height()];
    frame.cels().stream()
        .sorted(
            Comparator.<AsepriteDocument.Cel>comparingInt(cel -> cel.layer() + cel.zIndex())
                .thenComparingInt(AsepriteDocument.Cel::zIndex))
        .forEach(cel -> draw(cel, canvas));
    return canvas;
  }

  private void draw(AsepriteDocument.Cel cel, int[] canvas) {
    AsepriteDocument.Layer layer = document.layers().get(cel.layer());
    AsepriteDocument.Pixels pixels = cel.pixels();
    double opacity = cel.opacity() * layer.opacity() / (255.0 * 255);
    for (int y = Math.max(0, cel.y());
        y < Math.min(document.height(), cel.y() + pixels.height());
        y++) {
      for (int x = Math.max(0, cel.x());
          x < Math.min(document.width(), cel.x() + pixels.width());
          x++) {
        int value = pixels.values()[(y - cel.y()) * pixels.width() + x - cel.x()];
        int color =
            document.palette().length == 0
                ? value
                : value == document.clearIndex() && !layer.background()
                    ? 0
                    : document.palette()[value];
        canvas[y * document.width() + x] =
            over(canvas[y * document.width() + x], color, opacity, layer.blend());
      }
    }
  }

  /** Blends as far as there is something beneath to blend with. */
  private static int over(int under, int color, double opacity, BlendMode mode) {
    double alpha = (color >>> 24) / 255.0 * opacity;
    if (alpha == 0 || alpha == 1 && mode == BlendMode.NORMAL) {
      return alpha == 0 ? under : color;
    }
    double underAlpha = (under >>> 24) / 255.0;
    double total = alpha + underAlpha * (1 - alpha);
    double[] back = channels(under);
    double[] front = channels(color);
    double[] blended = mode.mix(back, front);
    // Over a translucent pixel, Aseprite blends more than that pixel's alpha alone would.
    double share = underAlpha + (1 - underAlpha) * underAlpha * alpha;
    int result = (int) Math.round(total * 255);
    for (int channel = 0; channel < 3; channel++) {
      double top = front[channel] + (blended[channel] - front[channel]) * share;
      result =
          result << 8
              | (int) Math.round(255 * (back[channel] + (top - back[channel]) * alpha / total));
    }
    return result;
  }

  private static double[] channels(int argb) {
    return new double[] {
      (argb >> 16 & 0xFF) / 255.0, (argb >> 8 & 0xFF) / 255.0, (argb & 0xFF) / 255.0
    };
  }
}
