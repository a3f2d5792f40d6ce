package org.questwright.engine.paint;

import org.questwright.media.Bitmap;
import org.questwright.media.Picture;
import org.questwright.model.project.MaskKind;

/**
 * The interface by which drawing reaches the room's backgrounds and the screen, so that it need not
 * depend on rooms.
 */
public interface PaintHost {
  /** Returns a frame of the current room's background, which is not to be changed. */
  Picture background(int frame);

  /** Returns a frame of the current room's background that is about to be drawn on. */
  Picture editBackground(int frame);

  /** Returns a mask of the current room, and takes note if it is about to be drawn on. */
  Picture mask(MaskKind kind, boolean editing);

  /** Returns what is on the screen, without the cursor. */
  Bitmap screenshot();

  /** Returns the layers of the screen that a script's {@code RenderLayer} names. */
  Bitmap screenshot(int layers);

  /** Returns a global or room message, translated. */
  String message(int number);
}
