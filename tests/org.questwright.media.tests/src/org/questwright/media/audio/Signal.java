package org.questwright.media.audio;

import java.util.stream.IntStream;

/** A stretch of one speaker's samples, to be measured. */
public record Signal(float[] samples, int rate) {
  public static final int LEFT = 0;
  public static final int RIGHT = 1;

  /** Decodes from the start, and keeps what lies between two times in seconds. */
  public static Signal of(Sound sound, int side, double from, double to) {
    float[] stereo = decode(sound, 0, (int) (to * sound.rate()));
    int first = (int) (from * sound.rate());
    float[] samples = new float[stereo.length / 2 - first];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = stereo[2 * (first + i) + side];
    }
    return new Signal(samples, sound.rate());
  }

  public static float[] decode(Sound sound, long from, int frames) {
    float[] stereo = new float[2 * frames];
    sound.stream(from).read(stereo, frames);
    return stereo;
  }

  public double peak() {
    return IntStream.range(0, samples.length)
        .mapToDouble(i -> Math.abs(samples[i]))
        .max()
        .orElse(0);
  }

  /** Returns the frequency of a plain tone, from the times at which it rises through zero. */
  public double hertz() {
    double[] rises =
        IntStream.range(1, samples.length)
            .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
            .mapToDouble(i -> i - (double) samples[i] / (samples[i] - samples[i - 1]))
            .toArray();
    return rises.length < 2 ? 0 : rate * (rises.length - 1) / (rises[rises.length - 1] - rises[0]);
  }
}
