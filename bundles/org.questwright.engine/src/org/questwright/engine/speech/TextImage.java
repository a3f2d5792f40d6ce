package org.questwright.engine.speech;

import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.Screen;
import org.questwright.media.Bitmap;

/**
 * A text that has been painted, with or without a box.
 *
 * @param width the width that it is placed by, which leaves out a text window's border
 * @param padding the room around the text, by which it is centred
 * @param insetX how far the border reaches to the left of that width
 */
record TextImage(Bitmap picture, int width, int textHeight, int padding, int insetX, int insetY) {
  /** Returns an overlay that shows the text at a place of the screen. */
  OverlayState at(int x, int y) {
    return new OverlayState(picture, x - insetX, y - insetY);
  }

  /** Returns the x at which it is in the middle of the screen. */
  int centredX(Screen screen) {
    return screen.width() / 2 - width / 2;
  }

  int centredY(Screen screen) {
    return screen.height() / 2 - textHeight / 2 - padding;
  }
}
