package org.questwright.engine.speech;

import org.questwright.engine.world.OverlayState;
import org.questwright.media.Bitmap;

/**
 * A text that has been painted, with or without a box.
 *
 * @param width the width that it is placed by, which leaves out a box's border
 * @param insetX how far the border reaches to the left of that
 */
public record Sheet(Bitmap picture, int width, int textHeight, int insetX, int insetY) {
  /** Returns an overlay that shows the text at a place of the viewport. */
  OverlayState at(int x, int y) {
    return new OverlayState(picture, x - insetX, y - insetY);
  }
}
