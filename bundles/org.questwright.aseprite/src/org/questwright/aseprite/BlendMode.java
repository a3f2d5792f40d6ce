package org.questwright.aseprite;

import java.util.Arrays;

/**
 * How a layer's colours mix with those beneath, in the order of the file's numbers. Channels go
 * from 0 to 1.
 */
enum BlendMode {
  NORMAL,
  MULTIPLY,
  SCREEN,
  OVERLAY,
  DARKEN,
  LIGHTEN,
  DODGE,
  BURN,
  HARD_LIGHT,
  SOFT_LIGHT,
  DIFFERENCE,
  EXCLUSION,
  HUE,
  SATURATION,
  COLOR,
  LUMINOSITY,
  ADDITION,
  SUBTRACT,
  DIVIDE;

  double[] mix(double[] back, double[] front) {
    return switch (this) {
      case HUE -> lit(saturated(front, spread(back)), luminosity(back));
      case SATURATION -> lit(saturated(back, spread(front)), luminosity(back));
      case COLOR -> lit(front, luminosity(back));
      case LUMINOSITY -> lit(back, luminosity(front));
      default ->
          new double[] {mix(back[0], front[0]), mix(back[1], front[1]), mix(back[2], front[2])};
    };
  }

  private double mix(double back, double front) {
    return switch (this) {
      case MULTIPLY -> back * front;
      case SCREEN -> back + front - back * front;
      case OVERLAY -> HARD_LIGHT.mix(front, back);
      case DARKEN -> Math.min(back, front);
      case LIGHTEN -> Math.max(back, front);
      case DODGE -> DIVIDE.mix(back, 1 - front);
      case BURN -> 1 - DIVIDE.mix(1 - back, front);
      case HARD_LIGHT -> front < 0.5 ? back * 2 * front : SCREEN.mix(back, 2 * front - 1);
      case SOFT_LIGHT ->
          back
              + (2 * front - 1)
                  * (front <= 0.5
                      ? back * (1 - back)
                      : (back <= 0.25 ? ((16 * back - 12) * back + 4) * back : Math.sqrt(back))
                          - back);
      case DIFFERENCE -> Math.abs(back - front);
      case EXCLUSION -> back + front - 2 * back * front;
      case ADDITION -> Math.min(1, back + front);
      case SUBTRACT -> Math.max(0, back - front);
      case DIVIDE -> back == 0 ? 0 : back >= front ? 1 : back / front;
      default -> front;
    };
  }

  private static double luminosity(double[] color) {
    return 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
  }

  private static double least(double[] color) {
    return Math.min(color[0], Math.min(color[1], color[2]));
  }

  private static double spread(double[] color) {
    return Math.max(color[0], Math.max(color[1], color[2])) - least(color);
  }

  private static double[] saturated(double[] color, double wanted) {
    return Arrays.stream(color)
        .map(channel -> spread(color) == 0 ? 0 : (channel - least(color)) * wanted / spread(color))
        .toArray();
  }

  /**
   * Shifts a colour to a luminosity, and draws it towards that grey until every channel is in
   * range.
   */
  private static double[] lit(double[] color, double wanted) {
    double below = luminosity(color) - least(color);
    double above = spread(color) - below;
    double scale =
        Math.min(
            below > wanted ? wanted / below : 1,
            above > 1 - wanted && above > 0 ? (1 - wanted) / above : 1);
    return Arrays.stream(color)
        .map(channel -> Math.max(0, Math.min(1, wanted + (channel - luminosity(color)) * scale)))
        .toArray();
  }
}
