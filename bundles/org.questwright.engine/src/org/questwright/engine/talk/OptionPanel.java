package org.questwright.engine.talk;

import org.questwright.engine.world.OverlayState;

/** A picture of the options on offer. Options go by their numbers. */
interface OptionPanel {
  /** Paints the options, with one of them marked, and the line that has been typed. */
  OverlayState paint(int marked, String typed);

  /** Returns the option under the mouse, {@link Offer#TYPED} or {@link Offer#NONE}. */
  int pointedAt();

  /** Offers a click beside the options or a turn of the wheel, and tells whether to paint again. */
  default boolean click(int button) {
    return false;
  }
}
