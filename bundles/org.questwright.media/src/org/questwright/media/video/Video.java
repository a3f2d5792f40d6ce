package org.questwright.media.video;

import java.util.Optional;
import org.questwright.media.Bitmap;
import org.questwright.media.MediaException;
import org.questwright.media.audio.Sound;

/** An opened video file. Its length is known without decoding it. It plays once, forwards. */
public interface Video {
  /** The most pixels in a frame, which is room for 4K. */
  int MAX_PIXELS = 4096 * 2304;

  int width();

  int height();

  int frameCount();

  /** Returns how long each frame is shown. */
  double secondsPerFrame();

  Optional<Sound> sound();

  /**
   * Decodes up to a frame that is not before the last one asked for.
   *
   * @param into an opaque picture of the video's size
   */
  void draw(int frame, Bitmap into) throws MediaException;
}
