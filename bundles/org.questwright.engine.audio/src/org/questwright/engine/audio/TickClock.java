package org.questwright.engine.audio;

import org.questwright.media.audio.Sound;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** Shares the frames of a second out among its ticks, so that none is lost to rounding. */
@SavedType(value = "TickClock", inPlace = true)
final class TickClock {
  @Saved("spareFrames")
  int spareFrames;

  int framesInTick(int ticksPerSecond) {
    int frames = (Sound.OUTPUT_RATE + spareFrames) / ticksPerSecond;
    spareFrames = (Sound.OUTPUT_RATE + spareFrames) % ticksPerSecond;
    return frames;
  }
}
