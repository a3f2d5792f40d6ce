package org.questwright.media.audio.tracker;

/** An effect with its parameter. */
record Command(Effect effect, int parameter) {
  static final Command NONE = new Command(Effect.NONE, 0);

  boolean glides() {
    return effect == Effect.TONE_PORTAMENTO || effect == Effect.TONE_PORTAMENTO_AND_SLIDE;
  }

  /** Reads an effect of ProTracker, or one that FastTracker added after those. */
  static Command ofProTracker(int code, int value) {
    return switch (code) {
      case 0x0 -> value == 0 ? NONE : new Command(Effect.ARPEGGIO, value);
      case 0x1 -> new Command(Effect.PITCH_UP, value);
      case 0x2 -> new Command(Effect.PITCH_DOWN, value);
      case 0x3 -> new Command(Effect.TONE_PORTAMENTO, value);
      case 0x4 -> new Command(Effect.VIBRATO, value);
      case 0x5 -> new Command(Effect.TONE_PORTAMENTO_AND_SLIDE, value);
      case 0x6 -> new Command(Effect.VIBRATO_AND_SLIDE, value);
      case 0x7 -> new Command(Effect.TREMOLO, value);
      case 0x8 -> new Command(Effect.PAN, value);
      case 0x9 -> new Command(Effect.OFFSET, value);
      case 0xA -> new Command(Effect.VOLUME_SLIDE, value);
      case 0xB -> new Command(Effect.JUMP, value);
      case 0xC -> new Command(Effect.VOLUME, value);
      case 0xD -> new Command(Effect.BREAK, decimal(value));
      case 0xE -> ofProTrackerExtension(value >> 4, value & 15);
      case 0xF -> new Command(value < 32 ? Effect.SPEED : Effect.TEMPO, value);
      case 0x10 -> new Command(Effect.GLOBAL_VOLUME, 2 * value);
      case 0x11 -> new Command(Effect.GLOBAL_VOLUME_SLIDE, value);
      case 0x14 -> new Command(Effect.KEY_OFF, value);
      case 0x15 -> new Command(Effect.ENVELOPE_POSITION, value);
      case 0x19 -> new Command(Effect.PAN_SLIDE, value);
      case 0x1B -> new Command(Effect.RETRIGGER, value);
      case 0x1D -> new Command(Effect.TREMOR, value);
      case 0x21 ->
          new Command(value < 0x20 ? Effect.FINEST_PITCH_UP : Effect.FINEST_PITCH_DOWN, value & 15);
      default -> NONE;
    };
  }

  private static Command ofProTrackerExtension(int code, int value) {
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
    return new Command(effect, effect == Effect.PAN ? 17 * value : value);
  }

  /** Reads an effect of Scream Tracker or Impulse Tracker, which name them by letters. */
  static Command ofScreamTracker(int code, int value, Dialect dialect) {
    int scale = dialect == Dialect.S3M ? 2 : 1;
    return switch (code + 'A' - 1) {
      case 'A' -> new Command(Effect.SPEED, value);
      case 'B' -> new Command(Effect.JUMP, value);
      case 'C' -> new Command(Effect.BREAK, dialect == Dialect.S3M ? decimal(value) : value);
      case 'D' -> new Command(Effect.VOLUME_SLIDE, value);
      case 'E' -> new Command(Effect.PITCH_DOWN, value);
      case 'F' -> new Command(Effect.PITCH_UP, value);
      case 'G' -> new Command(Effect.TONE_PORTAMENTO, value);
      case 'H' -> new Command(Effect.VIBRATO, value);
      case 'I' -> new Command(Effect.TREMOR, value);
      case 'J' -> new Command(Effect.ARPEGGIO, value);
      case 'K' -> new Command(Effect.VIBRATO_AND_SLIDE, value);
      case 'L' -> new Command(Effect.TONE_PORTAMENTO_AND_SLIDE, value);
      case 'M' -> new Command(Effect.CHANNEL_VOLUME, value);
      case 'N' -> new Command(Effect.CHANNEL_VOLUME_SLIDE, value);
      case 'O' -> new Command(Effect.OFFSET, value);
      case 'P' -> new Command(Effect.PAN_SLIDE, value);
      case 'Q' -> new Command(Effect.RETRIGGER, value);
      case 'R' -> new Command(Effect.TREMOLO, value);
      case 'S' -> ofScreamTrackerExtension(value >> 4, value & 15);
      case 'T' -> new Command(Effect.TEMPO, value);
      case 'U' -> new Command(Effect.FINE_VIBRATO, value);
      case 'V' -> new Command(Effect.GLOBAL_VOLUME, scale * value);
      case 'W' -> new Command(Effect.GLOBAL_VOLUME_SLIDE, value);
      case 'X' -> new Command(Effect.PAN, scale * value > 256 ? Song.CENTRE : scale * value);
      case 'Y' -> new Command(Effect.PANBRELLO, value);
      case 'Z' -> dialect == Dialect.IT ? new Command(Effect.FILTER, value) : NONE;
      default -> NONE;
    };
  }

  private static Command ofScreamTrackerExtension(int code, int value) {
    return switch (code) {
      case 0x3 -> new Command(Effect.VIBRATO_SHAPE, value);
      case 0x4 -> new Command(Effect.TREMOLO_SHAPE, value);
      case 0x6 -> new Command(Effect.TICK_DELAY, value);
      case 0x7 -> value >= 3 && value <= 6 ? new Command(Effect.NEW_NOTE_ACTION, value - 3) : NONE;
      case 0x8 -> new Command(Effect.PAN, 17 * value);
      case 0x9 -> value == 1 ? new Command(Effect.PAN, Song.CENTRE) : NONE;
      case 0xA -> new Command(Effect.HIGH_OFFSET, value);
      case 0xB -> new Command(Effect.LOOP, value);
      case 0xC -> new Command(Effect.NOTE_CUT, Math.max(1, value));
      case 0xD -> new Command(Effect.NOTE_DELAY, value);
      case 0xE -> new Command(Effect.ROW_DELAY, value);
      default -> NONE;
    };
  }

  /** Reads a byte whose two hexadecimal digits are meant as decimal ones. */
  private static int decimal(int value) {
    return 10 * (value >> 4) + (value & 15);
  }
}
