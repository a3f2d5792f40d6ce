package org.questwright.media.audio.tracker;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.Sound;

/**
 * One sounding note of a tracker module. Its channel sets the fields; once a new note replaces it,
 * it goes on with the last values.
 */
final class SampleVoice {
  /** Changes of volume are spread over this many frames, as a jump would click. */
  private static final int RAMP_FRAMES = 48;

  final Instrument instrument;
  final Sample sample;
  final int key;
  Instrument.Action newNoteAction;

  /** Samples per second. */
  double rate;

  /** From 0 to 1. */
  float volume;

  float pan;
  int cutoff = LowPass.OPEN;
  int resonance;

  private final TrackerDialect dialect;
  private final LowPass filter = new LowPass();
  private SampleCursor cursor;
  private boolean held = true;
  private boolean fading;
  private float fade = 1;
  private int age;
  private int volumeTick;
  private int panTick;
  private int pitchTick;
  private int filterTick;
  private float left;
  private float right;

  SampleVoice(TrackerDialect dialect, Instrument instrument, Sample sample, int key, int offset) {
    this.dialect = dialect;
    this.instrument = instrument;
    this.sample = sample;
    this.key = key;
    newNoteAction = instrument.newNoteAction;
    cursor = new SampleCursor(sample, offset);
  }

  boolean isOver() {
    return cursor.isOver() || fade == 0 && left == 0 && right == 0;
  }

  float loudness() {
    return left + right;
  }

  void restartSample() {
    cursor = new SampleCursor(sample, 0);
  }

  void restartEnvelopes() {
    held = true;
    fading = false;
    fade = 1;
    moveEnvelopes(0);
  }

  void moveEnvelopes(int tick) {
    volumeTick = tick;
    panTick = tick;
  }

  void act(Instrument.Action action) {
    switch (action) {
      case CUT -> fade = 0;
      case FADE -> fading = true;
      case KEY_OFF -> {
        Envelope envelope = instrument.volumeEnvelope;
        held = false;
        fading |= dialect != TrackerDialect.IT || !envelope.exists() || envelope.loops();
        cursor.useLoop(sample.loop);
      }
      case CONTINUE -> {
        // It plays on as it is.
      }
    }
  }

  /** Plays a tick into the block, or just moves on by one if there is no block. */
  void play(float @Nullable [] stereo, int frames, float songGain) {
    if (fading) {
      fade = Math.max(0, fade - instrument.fadeStep);
    }
    float shaped = instrument.volumeEnvelope.valueAt(volumeTick, 64) / 64;
    float gain = volume * fade * shaped * songGain / 32768;
    gain *= sample.globalVolume / 64f * instrument.globalVolume / 128f;
    float swing = instrument.panEnvelope.valueAt(panTick, 0) / 32;
    float place = (pan + swing * (Song.CENTRE - Math.abs(pan - Song.CENTRE))) / 256;
    // FastTracker keeps the power of a note as it pans, and the others keep its amplitude.
    float newLeft =
        gain * (dialect == TrackerDialect.XM ? (float) Math.sqrt(1 - place) : 1 - place);
    float newRight = gain * (dialect == TrackerDialect.XM ? (float) Math.sqrt(place) : place);
    double step = rate * StrictMath.pow(2, detune() / 12) / Sound.OUTPUT_RATE;
    if (stereo == null || gain == 0 && loudness() == 0) {
      cursor.advance(step * frames);
    } else {
      double opening = (instrument.filterEnvelope.valueAt(filterTick, 32) + 32) / 64;
      filter.tune(cutoff * opening, resonance);
      mix(stereo, frames, step, newLeft, newRight);
    }
    left = newLeft;
    right = newRight;
    advanceEnvelopes(shaped);
  }

  private void mix(float[] stereo, int frames, double step, float newLeft, float newRight) {
    for (int i = 0; i < frames; i++) {
      float old = i < RAMP_FRAMES ? (float) (RAMP_FRAMES - 1 - i) / RAMP_FRAMES : 0;
      float value = filter.filter(cursor.read());
      stereo[2 * i] += value * (newLeft + (left - newLeft) * old);
      stereo[2 * i + 1] += value * (newRight + (right - newRight) * old);
      cursor.advance(step);
    }
  }

  /** Returns the semitones that the instrument adds to the channel's pitch. */
  private double detune() {
    Sample.Vibrato vibrato = sample.vibrato;
    double semitones = instrument.pitchEnvelope.valueAt(pitchTick, 0) / 2;
    if (vibrato.depth() > 0) {
      double depth = vibrato.depth() * Math.min(1, (age + 1.0) / Math.max(1, vibrato.sweep()));
      semitones += LowFrequencyOscillator.wave(vibrato.shape(), age * vibrato.speed()) * depth / 64;
    }
    return semitones;
  }

  private void advanceEnvelopes(float shapedVolume) {
    age++;
    if (dialect == TrackerDialect.IT && instrument.volumeEnvelope.isOver(volumeTick)) {
      fading = true;
      fade = shapedVolume == 0 ? 0 : fade;
    }
    volumeTick = instrument.volumeEnvelope.next(volumeTick, held, dialect);
    panTick = instrument.panEnvelope.next(panTick, held, dialect);
    pitchTick = instrument.pitchEnvelope.next(pitchTick, held, dialect);
    filterTick = instrument.filterEnvelope.next(filterTick, held, dialect);
  }
}
