package org.questwright.engine.dialog;

import org.questwright.engine.input.Input;
import org.questwright.engine.world.OverlayState;

/**
 * The picture of the offered dialog options, which the engine or a script draws. Options are known
 * by their numbers.
 */
public interface OptionPanel {
  /** Where an option's text is within the picture, in pixels. */
  record Place(int x, int y, int width, int height) {
    public static final Place UNKNOWN = new Place(0, 0, 0, 0);
  }

  /** Paints the options, with one of them marked, and the line that has been typed. */
  OverlayState paint(int marked, String typed);

  /**
   * Returns the option under the mouse, {@link OfferedOptions#TYPED} or {@link
   * OfferedOptions#NONE}.
   */
  int pointedAt(OverlayState shown);

  /** Returns the place of an option by its index in the offer, unless a script has placed it. */
  default Place place(int index) {
    return Place.UNKNOWN;
  }

  default boolean isCustom() {
    return false;
  }

  /** Offers a click beside the options or a turn of the wheel, and tells whether to paint again. */
  default boolean click(int button) {
    return false;
  }

  /** Tells whether a script, and not the engine, decides what clicks and keys do. */
  default boolean isSteered() {
    return false;
  }

  /** Lets a tick pass, and returns what a click would choose. */
  default int tick(OverlayState shown) {
    return pointedAt(shown);
  }

  /** Offers a key that the engine leaves to a script. */
  default void press(Input.KeyPress key) {}

  /** Returns the option that a script has chosen, or {@link OfferedOptions#NONE}. */
  default int chosen() {
    return OfferedOptions.NONE;
  }

  /** Tells whether a script wants the options painted again. */
  default boolean isStale() {
    return false;
  }

  default void close() {}
}
