package org.questwright.script.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * The local variables of the running functions that may hold an overlay, which lasts only while
 * something points to it.
 */
public final class LiveFrames {
  private final List<Object> frames = new ArrayList<>();

  public void enter(Object frame) {
    frames.add(frame);
  }

  /** Forgets a frame, and any later ones that an error has cut off. */
  public void leave(Object frame) {
    int place = frames.lastIndexOf(frame);
    while (place >= 0 && frames.size() > place) {
      frames.remove(frames.size() - 1);
    }
  }

  /** Returns the frames, outermost first. */
  public List<Object> frames() {
    return frames;
  }
}
