package org.questwright.media.audio.tracker;

/** The tracker program whose playback quirks a module relies on. */
enum TrackerDialect {
  MOD,
  XM,
  S3M,
  IT;

  /** Tells whether a slide's parameter also says if it is a fine one, done once in a row. */
  boolean packsFineSlides() {
    return this == S3M || this == IT;
  }

  /** Returns under which effect a parameter is kept for when it is next 0, or NONE if it is not. */
  Effect memory(Effect effect) {
    return switch (effect) {
      case TONE_PORTAMENTO, OFFSET -> effect;
      case ARPEGGIO -> this == S3M ? Effect.VOLUME_SLIDE : this == IT ? effect : Effect.NONE;
      case PITCH_UP, PITCH_DOWN, TREMOR, RETRIGGER ->
          switch (this) {
            case MOD -> Effect.NONE;
            case S3M -> Effect.VOLUME_SLIDE;
            case IT -> effect == Effect.PITCH_DOWN ? Effect.PITCH_UP : effect;
            case XM -> effect;
          };
      case VOLUME_SLIDE, TONE_PORTAMENTO_AND_SLIDE, VIBRATO_AND_SLIDE ->
          this == MOD ? Effect.NONE : Effect.VOLUME_SLIDE;
      case FINE_PITCH_UP,
          FINE_PITCH_DOWN,
          FINEST_PITCH_UP,
          FINEST_PITCH_DOWN,
          FINE_VOLUME_UP,
          FINE_VOLUME_DOWN,
          VOLUME_UP,
          VOLUME_DOWN,
          PAN_SLIDE,
          CHANNEL_VOLUME_SLIDE,
          GLOBAL_VOLUME_SLIDE ->
          this == MOD ? Effect.NONE : effect;
      default -> Effect.NONE;
    };
  }
}
