package org.questwright.engine.gui;

import org.questwright.engine.asset.Sprites;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.SliderState;

/** Where a slider's bar and handle are on its GUI. A tall slider has its maximum at the top. */
final class SliderTrack {
  /** How much shorter than the slider the handle's travel is. */
  private static final int ENDS = 4;

  private final Screen screen;
  private final Sprites sprites;

  SliderTrack(Screen screen, Sprites sprites) {
    this.screen = screen;
    this.sprites = sprites;
  }

  Box bar(SliderState slider) {
    int reach = breadth(slider) / 3;
    return box(slider, 1, breadth(slider) / 2 - reach, length(slider) - 1, 2 * reach + 2);
  }

  boolean hasHandleImage(SliderState slider) {
    return slider.handleImage > 0 && sprites.exists(slider.handleImage);
  }

  Box handle(SliderState slider) {
    long range = Math.max(1, (long) slider.maximum - slider.minimum);
    long steps =
        slider.isHorizontal()
            ? (long) slider.value - slider.minimum
            : (long) slider.maximum - slider.value;
    int along = (int) (steps * (length(slider) - ENDS) / range);
    int middle = breadth(slider) / 2 + screen.pixels(slider.handleOffset);
    if (!hasHandleImage(slider)) {
      int reach = 2 * (breadth(slider) / 3) - 1;
      return box(slider, along, middle - reach, screen.scaled(4) + 1, 2 * reach + 2);
    }
    Box center = box(slider, along + screen.scaled(2), middle + screen.scaled(1), 0, 0);
    int width = sprites.width(slider.handleImage);
    int height = sprites.height(slider.handleImage);
    return new Box(center.x() - width / 2, center.y() - height / 2, width, height);
  }

  /** Sets the value that goes with a point of the GUI, and tells whether it changed. */
  boolean dragTo(SliderState slider, int x, int y) {
    int before = slider.value;
    long along = (slider.isHorizontal() ? x - slider.x : slider.y + slider.height - y) - ENDS / 2;
    slider.moveTo(
        slider.minimum
            + along
                * ((long) slider.maximum - slider.minimum)
                / Math.max(1, length(slider) - ENDS));
    return slider.value != before;
  }

  private static Box box(SliderState slider, int along, int across, int length, int breadth) {
    return slider.isHorizontal()
        ? new Box(slider.x + along, slider.y + across, length, breadth)
        : new Box(slider.x + across, slider.y + along, breadth, length);
  }

  private static int length(SliderState slider) {
    return Math.max(slider.width, slider.height);
  }

  private static int breadth(SliderState slider) {
    return Math.min(slider.width, slider.height);
  }
}
