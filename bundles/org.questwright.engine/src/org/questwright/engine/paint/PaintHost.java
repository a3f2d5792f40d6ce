package org.questwright.engine.paint;

import org.questwright.media.Bitmap;
import org.questwright.media.Picture;

/** What drawing needs from the room and the screen. */
public interface PaintHost {
  /** Returns a frame of the current room's background, which is not to be changed. */
  Picture background(int frame);

  /** Returns a frame of the current room's background that is about to be drawn on. */
  Picture editBackground(int frame);

  /** Returns what is on the screen. */
  Bitmap screenshot();

  /** Returns a global or room message, translated. */
  String message(int number);
}
