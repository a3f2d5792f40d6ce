package org.questwright.media.audio.tracker;

/**
 * An envelope of a tracker instrument: straight lines between points in time. Loops are given by
 * the indices of their points.
 */
record Envelope(int[] ticks, int[] values, Span loop, Span sustain) {
  static final Envelope NONE = new Envelope(new int[0], new int[0], Span.NONE, Span.NONE);

  /** A loop of an envelope, by the indices of its first and last point. */
  record Span(int first, int last) {
    static final Span NONE = new Span(-1, -1);
  }

  boolean exists() {
    return ticks.length > 0;
  }

  boolean loops() {
    return isUsable(loop);
  }

  boolean isOver(int tick) {
    return exists() && tick > ticks[ticks.length - 1];
  }

  float valueAt(int tick, int otherwise) {
    for (int i = 1; i < ticks.length; i++) {
      if (tick < ticks[i] && tick >= ticks[i - 1]) {
        float part = (float) (tick - ticks[i - 1]) / (ticks[i] - ticks[i - 1]);
        return values[i - 1] + (values[i] - values[i - 1]) * part;
      }
    }
    return !exists() ? otherwise : values[tick < ticks[0] ? 0 : ticks.length - 1];
  }

  /** Returns the tick after this one. FastTracker never plays the last tick of a loop. */
  int next(int tick, boolean held, TrackerDialect dialect) {
    if (held && isUsable(sustain)) {
      if (tick == ticks[sustain.last()]) {
        return ticks[sustain.first()];
      } else if (dialect == TrackerDialect.IT) {
        return tick + 1;
      }
    }
    if (loops() && tick + (dialect == TrackerDialect.XM ? 1 : 0) >= ticks[loop.last()]) {
      boolean sustainsThere = dialect == TrackerDialect.XM && sustain.last() == loop.last();
      return sustainsThere && !held ? tick + 1 : ticks[loop.first()];
    }
    return tick + 1;
  }

  private boolean isUsable(Span span) {
    return span.first() >= 0 && span.first() <= span.last() && span.last() < ticks.length;
  }
}
