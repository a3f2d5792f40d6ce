package org.questwright.media.audio.tracker;

/** A channel's pitch, and the effects that move it. */
final class PitchControl {
  /** A rate times its period, with periods in quarters of the Amiga's. */
  private static final double CLOCK = 14_317_456;

  private static final double MIN_RATE = 16;
  private static final double MAX_RATE = 4_000_000;

  private final Song song;
  private final LowFrequencyOscillator vibrato = new LowFrequencyOscillator();
  private double rate = MIN_RATE;
  private double target;
  private double bend;
  private int semitones;

  PitchControl(Song song) {
    this.song = song;
  }

  void start(Sample sample, int note) {
    rate = rateOf(sample, note);
    target = song.dialect == TrackerDialect.S3M ? rate : target;
    vibrato.restart();
  }

  void aimAt(Sample sample, int note) {
    target = rateOf(sample, note);
  }

  /** Forgets what lasts for only a tick. */
  void beginTick() {
    bend = 0;
    semitones = 0;
  }

  double rate() {
    double bent = moved(bend);
    return semitones == 0 ? bent : bent * StrictMath.pow(2, semitones / 12.0);
  }

  void apply(Effect effect, int value, int tick) {
    int once = tick == 0 ? value : 0;
    switch (effect) {
      case ARPEGGIO -> semitones = tick % 3 == 0 ? 0 : tick % 3 == 1 ? value >> 4 : value & 15;
      case PITCH_UP -> rate = moved(slide(value, tick));
      case PITCH_DOWN -> rate = moved(-slide(value, tick));
      case FINE_PITCH_UP -> rate = moved(4 * once);
      case FINE_PITCH_DOWN -> rate = moved(-4 * once);
      case FINEST_PITCH_UP -> rate = moved(once);
      case FINEST_PITCH_DOWN -> rate = moved(-once);
      case TONE_PORTAMENTO -> glide(4 * (value - once));
      case VIBRATO -> vibrate(value, 8, tick);
      case FINE_VIBRATO -> vibrate(value, 2, tick);
      case VIBRATO_SPEED -> vibrato.set(value << 4);
      case VIBRATO_SHAPE -> vibrato.setShape(value);
      default -> {
        // It is not about pitch.
      }
    }
  }

  private int slide(int value, int tick) {
    if (song.dialect.packsFineSlides() && value >= 0xE0) {
      return tick > 0 ? 0 : (value & 15) * (value >= 0xF0 ? 4 : 1);
    }
    return tick > 0 ? 4 * value : 0;
  }

  private void glide(int units) {
    if (target > 0) {
      rate = rate < target ? Math.min(target, moved(units)) : Math.max(target, moved(-units));
    }
  }

  private void vibrate(int parameter, int scale, int tick) {
    vibrato.set(parameter);
    if (song.gentleVibrato) {
      bend = vibrato.next(4) * scale / 2;
    } else if (tick > 0 || song.dialect != TrackerDialect.MOD) {
      bend = -vibrato.next(tick > 0 ? 4 : 0) * scale;
    }
  }

  /** Returns the rate raised by 64ths of a semitone, or by quarters of a period. */
  private double moved(double units) {
    if (units == 0) {
      return rate;
    }
    return limited(
        song.linearSlides
            ? rate * StrictMath.pow(2, units / 768)
            : CLOCK / Math.max(1, CLOCK / rate - units));
  }

  private static double rateOf(Sample sample, int note) {
    return limited(sample.rate * StrictMath.pow(2, (note - PatternCell.MIDDLE_C) / 12.0));
  }

  private static double limited(double rate) {
    return Math.max(MIN_RATE, Math.min(MAX_RATE, rate));
  }
}
