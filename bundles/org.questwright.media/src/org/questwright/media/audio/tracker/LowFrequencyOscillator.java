package org.questwright.media.audio.tracker;

/** The slow wave that drives a tracker's vibrato, tremolo or panbrello. */
final class LowFrequencyOscillator {
  private static final int KEEPS_PHASE = 4;

  private int shape;
  private int speed;
  private int depth;
  private int phase;

  /** Returns a sine, a falling ramp, a square or noise, at a phase in 256ths of a cycle. */
  static double wave(int shape, int phase) {
    int part = phase & 255;
    return switch (shape & 3) {
      case 0 -> StrictMath.sin(part * Math.PI / 128);
      case 1 -> 1 - part / 128.0;
      case 2 -> part < 128 ? 1 : -1;
      default -> (phase * 0x9E3779B9 >> 24) / 128.0;
    };
  }

  void setShape(int shape) {
    this.shape = shape;
  }

  /** Takes the speed and the depth from the digits of a parameter, unless they are 0. */
  void set(int parameter) {
    speed = parameter >> 4 == 0 ? speed : parameter >> 4;
    depth = (parameter & 15) == 0 ? depth : parameter & 15;
  }

  void restart() {
    phase = (shape & KEEPS_PHASE) == 0 ? 0 : phase;
  }

  /** Returns the wave times its depth, then moves on by so many 256ths for each unit of speed. */
  double next(int stride) {
    double value = wave(shape, phase) * depth;
    phase += stride * speed;
    return value;
  }
}
