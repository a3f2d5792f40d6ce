package org.questwright.media.audio.tracker;

/** The playback position in a tracker module's sample, which follows the sample's loops. */
final class SampleCursor {
  private final short[] data;
  private Sample.Loop loop;

  /** In a loop that bounces, this runs on to twice the loop's length, and is mirrored to read. */
  private double position;

  SampleCursor(Sample sample, int offset) {
    data = sample.data;
    loop = sample.sustainLoop.exists() ? sample.sustainLoop : sample.loop;
    position = offset;
    advance(0);
  }

  void useLoop(Sample.Loop newLoop) {
    if (!newLoop.equals(loop)) {
      position = index((int) position);
      loop = newLoop;
      advance(0);
    }
  }

  boolean isOver() {
    return !loop.exists() && position >= data.length;
  }

  float read() {
    int whole = (int) position;
    float from = at(whole);
    return from + (at(whole + 1) - from) * (float) (position - whole);
  }

  void advance(double samples) {
    position += samples;
    if (position >= loop.end() && loop.exists()) {
      int period = (loop.end() - loop.start()) * (loop.bounces() ? 2 : 1);
      if (position >= loop.start() + period) {
        position = loop.start() + (position - loop.start()) % period;
      }
    } else if (position > data.length) {
      position = data.length;
    }
  }

  private int at(int place) {
    int index = index(place);
    return index < data.length ? data[index] : 0;
  }

  private int index(int place) {
    if (place < loop.end() || !loop.exists()) {
      return place;
    }
    return loop.bounces() ? Math.max(loop.start(), 2 * loop.end() - 1 - place) : loop.start();
  }
}
