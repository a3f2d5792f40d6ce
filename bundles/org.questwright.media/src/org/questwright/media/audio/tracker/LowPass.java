package org.questwright.media.audio.tracker;

import org.questwright.media.audio.Sound;

/** Impulse Tracker's resonant filter. */
final class LowPass {
  static final int OPEN = 127;

  private boolean active;
  private float input;
  private float newerWeight;
  private float olderWeight;
  private float newer;
  private float older;

  /** Sets the cutoff and the resonance, each from 0 to 127. */
  void tune(double cutoff, int resonance) {
    active |= cutoff < OPEN || resonance > 0;
    if (!active) {
      return;
    }
    double hertz = 110 * StrictMath.pow(2, 0.25 + cutoff / 24);
    double ratio = Sound.OUTPUT_RATE / (2 * Math.PI * hertz);
    double damping = StrictMath.pow(10, -resonance * 24.0 / 128 / 20);
    double first = damping * ratio + damping - 1;
    double second = ratio * ratio;
    double sum = 1 + first + second;
    input = (float) (1 / sum);
    newerWeight = (float) ((first + 2 * second) / sum);
    olderWeight = (float) (-second / sum);
  }

  float filter(float sample) {
    if (!active) {
      return sample;
    }
    float result = sample * input + newer * newerWeight + older * olderWeight;
    older = newer;
    newer = Math.max(-65536, Math.min(65536, result));
    return result;
  }
}
