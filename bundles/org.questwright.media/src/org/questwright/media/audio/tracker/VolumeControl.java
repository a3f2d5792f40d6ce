package org.questwright.media.audio.tracker;

/** A channel's volume and panning, and the effects that move them. */
final class VolumeControl {
  private static final int FULL = 64;

  private final TrackerDialect dialect;
  private final LowFrequencyOscillator tremolo = new LowFrequencyOscillator();
  private final LowFrequencyOscillator panbrello = new LowFrequencyOscillator();
  private int volume;
  private int channelVolume;
  private int pan;
  private int tremorTicks;
  private double volumeSwing;
  private double panSwing;

  VolumeControl(Song song, int channel) {
    dialect = song.dialect;
    channelVolume = song.channelVolumes[channel];
    pan = song.channelPans[channel];
  }

  /** Returns how far a slide with an up digit and a down digit moves in this tick. */
  static int slide(TrackerDialect dialect, int value, int tick) {
    int up = value >> 4;
    int down = value & 15;
    if (dialect.packsFineSlides() && up > 0 && down > 0) {
      if (up == 15 || down == 15) {
        return tick > 0 ? 0 : down == 15 ? up : -down;
      }
      return tick > 0 && dialect == TrackerDialect.S3M ? -down : 0;
    }
    boolean alsoFirstTick = dialect.packsFineSlides() && up + down == 15;
    return tick == 0 && !alsoFirstTick ? 0 : up > 0 ? up : -down;
  }

  int volume() {
    return volume;
  }

  void setVolume(int value) {
    volume = Math.max(0, Math.min(FULL, value));
  }

  /** Takes on a panning, unless it is {@link Song#NO_PAN}. */
  void offerPan(int value) {
    if (value != Song.NO_PAN) {
      movePan(value - pan);
    }
  }

  void startNote() {
    tremolo.restart();
  }

  /** Forgets what lasts for only a tick. */
  void beginTick() {
    volumeSwing = 0;
    panSwing = 0;
  }

  float gain() {
    return (float) Math.max(0, Math.min(FULL, volume + volumeSwing)) * channelVolume / FULL / FULL;
  }

  float pan() {
    return (float) Math.max(0, Math.min(256, pan + panSwing));
  }

  void apply(Effect effect, int value, int tick) {
    int once = tick == 0 ? value : 0;
    switch (effect) {
      case VOLUME -> setVolume(tick == 0 ? value : volume);
      case VOLUME_SLIDE -> setVolume(volume + slide(dialect, value, tick));
      case VOLUME_UP -> setVolume(volume + value - once);
      case VOLUME_DOWN -> setVolume(volume - value + once);
      case FINE_VOLUME_UP -> setVolume(volume + once);
      case FINE_VOLUME_DOWN -> setVolume(volume - once);
      case TREMOLO -> {
        tremolo.set(value);
        volumeSwing = tremolo.next(tick > 0 ? 4 : 0) * (dialect.packsFineSlides() ? 2 : 4);
      }
      case TREMOLO_SHAPE -> tremolo.setShape(value);
      case TREMOR -> {
        int extra = dialect == TrackerDialect.IT ? 0 : 1;
        int on = Math.max(1, (value >> 4) + extra);
        volumeSwing = tremorTicks++ % (on + Math.max(1, (value & 15) + extra)) < on ? 0 : -FULL;
      }
      case CHANNEL_VOLUME -> channelVolume = Math.min(FULL, value);
      case CHANNEL_VOLUME_SLIDE ->
          channelVolume = Math.max(0, Math.min(FULL, channelVolume + slide(dialect, value, tick)));
      case PAN -> offerPan(tick == 0 ? value : pan);
      case PAN_SLIDE ->
          movePan(slide(dialect, value, tick) * (dialect == TrackerDialect.XM ? 1 : -4));
      case PAN_LEFT -> movePan(once - value);
      case PAN_RIGHT -> movePan(value - once);
      case PANBRELLO -> {
        panbrello.set(value);
        panSwing = panbrello.next(1) * 8;
      }
      default -> {
        // It is not about loudness.
      }
    }
  }

  private void movePan(int change) {
    pan = Math.max(0, Math.min(256, pan + change));
  }
}
