package org.questwright.media.audio;

import java.util.Arrays;

/** A sound of some length in which nothing is heard. */
public record Silence(long frames) implements Sound {
  @Override
  public SoundFormat format() {
    return SoundFormat.OGG;
  }

  @Override
  public int rate() {
    return OUTPUT_RATE;
  }

  @Override
  public SoundStream stream(long frame) {
    return (stereo, count) -> Arrays.fill(stereo, 0, 2 * count, 0);
  }
}
