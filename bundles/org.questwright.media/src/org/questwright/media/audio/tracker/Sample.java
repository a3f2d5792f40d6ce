package org.questwright.media.audio.tracker;

/** A sample of a tracker module: a recording that notes are played with. */
final class Sample {
  /** The stretch of a sample that repeats, which is none if it is empty. */
  record Loop(int start, int end, boolean bounces) {
    static final Loop NONE = new Loop(0, 0, false);

    boolean exists() {
      return end > start;
    }
  }

  /**
   * A vibrato that every note has.
   *
   * @param depth in 64ths of a semitone
   * @param speed in 256ths of a cycle each tick
   * @param sweep the ticks that it takes to reach its depth
   */
  record Vibrato(int shape, int depth, int speed, int sweep) {}

  final short[] data;
  Loop loop = Loop.NONE;

  /** The loop for as long as the key is held. */
  Loop sustainLoop = Loop.NONE;

  Vibrato vibrato = new Vibrato(0, 0, 0, 0);

  /** The samples per second at {@link PatternCell#MIDDLE_C}. */
  double rate = 8363;

  int volume;
  int globalVolume = 64;
  int pan = Song.NO_PAN;

  Sample(short[] data) {
    this.data = data;
  }

  Loop loopOf(long start, long end, boolean bounces) {
    return new Loop((int) Math.min(start, data.length), (int) Math.min(end, data.length), bounces);
  }
}
