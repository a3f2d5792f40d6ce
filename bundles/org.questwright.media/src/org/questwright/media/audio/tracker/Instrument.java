package org.questwright.media.audio.tracker;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An instrument of a tracker module, which says what sample each note plays, and how notes develop.
 */
final class Instrument {
  /** What becomes of a note that is still sounding, in the order of Impulse Tracker's numbers. */
  enum Action {
    CUT,
    CONTINUE,
    KEY_OFF,
    FADE
  }

  /** Which earlier notes of this instrument a new one ends. */
  enum Duplicate {
    NONE,
    SAME_NOTE,
    SAME_SAMPLE,
    ANY
  }

  static final int UNSET = -1;

  final @Nullable Sample[] samples = new @Nullable Sample[PatternCell.NOTES];

  /** The note that is really played for each note. */
  final int[] notes = IntStream.range(0, PatternCell.NOTES).toArray();

  /** From 0 to 64. */
  Envelope volumeEnvelope = Envelope.NONE;

  /** From -32 to 32. */
  Envelope panEnvelope = Envelope.NONE;

  /** From -32 to 32, in half semitones. */
  Envelope pitchEnvelope = Envelope.NONE;

  /** From -32 to 32. */
  Envelope filterEnvelope = Envelope.NONE;

  /** How much of the full volume a fading note loses each tick. */
  float fadeStep;

  /** From 0 to 128. */
  int globalVolume = 128;

  int pan = Song.NO_PAN;
  int cutoff = UNSET;
  int resonance = UNSET;
  Action newNoteAction = Action.CUT;
  Duplicate duplicate = Duplicate.NONE;
  Action duplicateAction = Action.CUT;

  /** Returns the instrument of a format that has only samples. */
  static Instrument of(Sample sample) {
    Instrument instrument = new Instrument();
    Arrays.fill(instrument.samples, sample);
    return instrument;
  }
}
