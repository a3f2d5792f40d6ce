package org.questwright.engine.audio;

import org.questwright.media.audio.SoundStream;

/**
 * Plays a stream faster or slower, and so higher or lower, at a speed that may change as it goes.
 */
final class VariableResampler {
  private static final int BUFFER_FRAMES = 256;
  private final SoundStream source;
  private final float[] buffer = new float[2 * BUFFER_FRAMES];

  /** The frames before and after the place that is being played: left, right, left, right. */
  private final float[] around = new float[4];

  private int next = BUFFER_FRAMES;
  private int phase = 2 * Track.NORMAL_SPEED;

  VariableResampler(SoundStream source) {
    this.source = source;
  }

  void read(float[] stereo, int frames, int speed) {
    for (int i = 0; i < 2 * frames; i += 2) {
      for (; phase >= Track.NORMAL_SPEED; phase -= Track.NORMAL_SPEED) {
        step();
      }
      float part = (float) phase / Track.NORMAL_SPEED;
      stereo[i] = around[0] + (around[2] - around[0]) * part;
      stereo[i + 1] = around[1] + (around[3] - around[1]) * part;
      phase += speed;
    }
  }

  private void step() {
    if (next == BUFFER_FRAMES) {
      source.read(buffer, BUFFER_FRAMES);
      next = 0;
    }
    around[0] = around[2];
    around[1] = around[3];
    around[2] = buffer[2 * next];
    around[3] = buffer[2 * next + 1];
    next++;
  }
}
