package org.questwright.engine.audio;

import org.questwright.media.audio.Sound;

/** Shares the frames of a second out among its ticks, so that none is lost to rounding. */
final class TickClock {
  private int spareFrames;

  int framesInTick(int ticksPerSecond) {
    int frames = (Sound.OUTPUT_RATE + spareFrames) / ticksPerSecond;
    spareFrames = (Sound.OUTPUT_RATE + spareFrames) % ticksPerSecond;
    return frames;
  }
}
