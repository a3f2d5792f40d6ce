package org.questwright.media.audio.tracker;

/** An effect of a tracker module, with its parameter. */
record EffectCommand(Effect effect, int parameter) {
  static final EffectCommand NONE = new EffectCommand(Effect.NONE, 0);

  boolean glides() {
    return effect == Effect.TONE_PORTAMENTO || effect == Effect.TONE_PORTAMENTO_AND_SLIDE;
  }

  /** Reads an effect of ProTracker, or one that FastTracker added after those. */
  static EffectCommand ofProTracker(int code, int value) {
    return switch (code) {
      case 0x0 -> value == 0 ? NONE : new EffectCommand(Effect.ARPEGGIO, value);
      case 0x1 -> new EffectCommand(Effect.PITCH_UP, value);
      case 0x2 -> new EffectCommand(Effect.PITCH_DOWN, value);
      case 0x3 -> new EffectCommand(Effect.TONE_PORTAMENTO, value);
      case 0x4 -> new EffectCommand(Effect.VIBRATO, value);
      case 0x5 -> new EffectCommand(Effect.TONE_PORTAMENTO_AND_SLIDE, value);
      case 0x6 -> new EffectCommand(Effect.VIBRATO_AND_SLIDE, value);
      case 0x7 -> new EffectCommand(Effect.TREMOLO, value);
      case 0x8 -> new EffectCommand(Effect.PAN, value);
      case 0x9 -> new EffectCommand(Effect.OFFSET, value);
      case 0xA -> new EffectCommand(Effect.VOLUME_SLIDE, value);
      case 0xB -> new EffectCommand(Effect.JUMP, value);
      case 0xC -> new EffectCommand(Effect.VOLUME, value);
      case 0xD -> new EffectCommand(Effect.BREAK, decimal(value));
      case 0xE -> ofProTrackerExtension(value >> 4, value & 15);
      case 0xF -> new EffectCommand(value < 32 ? Effect.SPEED : Effect.TEMPO, value);
      case 0x10 -> new EffectCommand(Effect.GLOBAL_VOLUME, 2 * value);
      case 0x11 -> new EffectCommand(Effect.GLOBAL_VOLUME_SLIDE, value);
      case 0x14 -> new EffectCommand(Effect.KEY_OFF, value);
      case 0x15 -> new EffectCommand(Effect.ENVELOPE_POSITION, value);
      case 0x19 -> new EffectCommand(Effect.PAN_SLIDE, value);
      case 0x1B -> new EffectCommand(Effect.RETRIGGER, value);
      case 0x1D -> new EffectCommand(Effect.TREMOR, value);
      case 0x21 ->
          new EffectCommand(
              value < 0x20 ? Effect.FINEST_PITCH_UP : Effect.FINEST_PITCH_DOWN, value & 15);
      default -> NONE;
    };
  }

  private static EffectCommand ofProTrackerExtension(int code, int value) {
    Effect effect =
        switch (code) {
          case 0x1 -> Effect.FINE_PITCH_UP;
          case 0x2 -> Effect.FINE_PITCH_DOWN;
          case 0x4 -> Effect.VIBRATO_SHAPE;
          case 0x6 -> Effect.LOOP;
          case 0x7 -> Effect.TREMOLO_SHAPE;
          case 0x8 -> Effect.PAN;
          case 0x9 -> value == 0 ? Effect.NONE : Effect.RETRIGGER;
          case 0xA -> Effect.FINE_VOLUME_UP;
          case 0xB -> Effect.FINE_VOLUME_DOWN;
          case 0xC -> Effect.NOTE_CUT;
          case 0xD -> Effect.NOTE_DELAY;
          case 0xE -> Effect.ROW_DELAY;
          default -> Effect.NONE;
        };
    return new EffectCommand(effect, effect == Effect.PAN ? 17 * value : value);
  }

  /** Reads an effect of Scream Tracker or Impulse Tracker, which name them by letters. */
  static EffectCommand ofScreamTracker(int code, int value, TrackerDialect dialect) {
    int scale = dialect == TrackerDialect.S3M ? 2 : 1;
    return switch (code + 'A' - 1) {
      case 'A' -> new EffectCommand(Effect.SPEED, value);
      case 'B' -> new EffectCommand(Effect.JUMP, value);
      case 'C' ->
          new EffectCommand(Effect.BREAK, dialect == TrackerDialect.S3M ? decimal(value) : value);
      case 'D' -> new EffectCommand(Effect.VOLUME_SLIDE, value);
      case 'E' -> new EffectCommand(Effect.PITCH_DOWN, value);
      case 'F' -> new EffectCommand(Effect.PITCH_UP, value);
      case 'G' -> new EffectCommand(Effect.TONE_PORTAMENTO, value);
      case 'H' -> new EffectCommand(Effect.VIBRATO, value);
      case 'I' -> new EffectCommand(Effect.TREMOR, value);
      case 'J' -> new EffectCommand(Effect.ARPEGGIO, value);
      case 'K' -> new EffectCommand(Effect.VIBRATO_AND_SLIDE, value);
      case 'L' -> new EffectCommand(Effect.TONE_PORTAMENTO_AND_SLIDE, value);
      case 'M' -> new EffectCommand(Effect.CHANNEL_VOLUME, value);
      case 'N' -> new EffectCommand(Effect.CHANNEL_VOLUME_SLIDE, value);
      case 'O' -> new EffectCommand(Effect.OFFSET, value);
      case 'P' -> new EffectCommand(Effect.PAN_SLIDE, value);
      case 'Q' -> new EffectCommand(Effect.RETRIGGER, value);
      case 'R' -> new EffectCommand(Effect.TREMOLO, value);
      case 'S' -> ofScreamTrackerExtension(value >> 4, value & 15);
      case 'T' -> new EffectCommand(Effect.TEMPO, value);
      case 'U' -> new EffectCommand(Effect.FINE_VIBRATO, value);
      case 'V' -> new EffectCommand(Effect.GLOBAL_VOLUME, scale * value);
      case 'W' -> new EffectCommand(Effect.GLOBAL_VOLUME_SLIDE, value);
      case 'X' -> new EffectCommand(Effect.PAN, scale * value > 256 ? Song.CENTRE : scale * value);
      case 'Y' -> new EffectCommand(Effect.PANBRELLO, value);
      case 'Z' -> dialect == TrackerDialect.IT ? new EffectCommand(Effect.FILTER, value) : NONE;
      default -> NONE;
    };
  }

  private static EffectCommand ofScreamTrackerExtension(int code, int value) {
    return switch (code) {
      case 0x3 -> new EffectCommand(Effect.VIBRATO_SHAPE, value);
      case 0x4 -> new EffectCommand(Effect.TREMOLO_SHAPE, value);
      case 0x6 -> new EffectCommand(Effect.TICK_DELAY, value);
      case 0x7 ->
          value >= 3 && value <= 6 ? new EffectCommand(Effect.NEW_NOTE_ACTION, value - 3) : NONE;
      case 0x8 -> new EffectCommand(Effect.PAN, 17 * value);
      case 0x9 -> value == 1 ? new EffectCommand(Effect.PAN, Song.CENTRE) : NONE;
      case 0xA -> new EffectCommand(Effect.HIGH_OFFSET, value);
      case 0xB -> new EffectCommand(Effect.LOOP, value);
      case 0xC -> new EffectCommand(Effect.NOTE_CUT, Math.max(1, value));
      case 0xD -> new EffectCommand(Effect.NOTE_DELAY, value);
      case 0xE -> new EffectCommand(Effect.ROW_DELAY, value);
      default -> NONE;
    };
  }

  /** Reads a byte whose two hexadecimal digits are meant as decimal ones. */
  private static int decimal(int value) {
    return 10 * (value >> 4) + (value & 15);
  }
}
