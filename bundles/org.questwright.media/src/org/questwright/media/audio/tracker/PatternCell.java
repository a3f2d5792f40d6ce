package org.questwright.media.audio.tracker;

/**
 * What a row of a tracker module's pattern holds for one channel.
 *
 * @param note semitones, with {@link #MIDDLE_C} at a sample's own rate, or one of the constants
 * @param instrument counted from 1, or 0 for none
 * @param column the command of the volume column
 */
record PatternCell(
    int channel, int note, int instrument, EffectCommand column, EffectCommand command) {
  static final int NOTES = 120;
  static final int MIDDLE_C = 60;
  static final int NO_NOTE = -1;
  static final int KEY_OFF = -2;
  static final int CUT = -3;
  static final int FADE = -4;
  static final PatternCell EMPTY =
      new PatternCell(0, NO_NOTE, 0, EffectCommand.NONE, EffectCommand.NONE);

  boolean isEmpty() {
    return note == NO_NOTE
        && instrument == 0
        && column.effect() == Effect.NONE
        && command.effect() == Effect.NONE;
  }
}
