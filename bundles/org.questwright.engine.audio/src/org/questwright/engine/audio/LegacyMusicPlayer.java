package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.model.game.AudioClip;

/** The music of the obsolete functions: one numbered tune at a time, with volumes of its own. */
public final class LegacyMusicPlayer {
  static final int CHANNEL = 2;
  public static final int NONE = -1;

  /** The number of a tune that was played by its file name. */
  static final int FILE_NUMBER = 1000;

  private static final int ROOM_VOLUME_STEP = 30;

  private final Channels channels;
  private final ClipCatalog catalog;
  private final AudioState.LegacyMusic state;

  LegacyMusicPlayer(Channels channels, ClipCatalog catalog, AudioState.LegacyMusic state) {
    this.state = state;
    this.channels = channels;
    this.catalog = catalog;
  }

  @Nullable
  public Track track() {
    Track track = channels.track(CHANNEL);
    return track != null && track.role == Track.Role.MUSIC ? track : null;
  }

  public int current() {
    Track track = track();
    return track == null ? NONE : track.legacyValue;
  }

  /** Drops the queue and changes the tune, unless it is the one that is playing. */
  public void play(int number) {
    state.queue.clear();
    if (number < 0) {
      stop();
    } else if (number != current()) {
      start(number, state.repeats);
    }
  }

  public void playFile(String path, Sound sound) {
    start(new Track(Track.Role.MUSIC, path, null, sound), FILE_NUMBER, state.repeats);
  }

  public void enqueue(int number) {
    if (state.queue.isEmpty() && track() == null) {
      start(number, state.repeats);

    } else if (state.queue.size() < ClipPlayer.MAX_QUEUED) {
      state.queue.add(new AudioState.Request(number, state.repeats));
    }
  }

  /** Tells whether the last tune in the queue repeats, so that no other could follow it. */
  public boolean endsWithRepeat() {
    return !state.queue.isEmpty() && state.queue.get(state.queue.size() - 1).repeats;
  }

  public int queued() {
    return state.queue.size();
  }

  /** Starts the next tune if the last has ended, or is within a crossfade of its end. */
  void startQueued(int ticksPerSecond) {
    if (state.queue.isEmpty() || channels.isSkipping()) {
      return;
    }
    Track track = track();
    if (track == null || isDueToFade(track, ticksPerSecond)) {
      AudioState.Request next = state.queue.remove(0);
      start(next.number, next.repeats);
    }
  }

  public void setMasterVolume(int volume) {
    state.masterVolume = volume;
    applyVolume();
  }

  public void setRoomVolume(int steps) {
    state.roomVolume = steps;
    applyVolume();
  }

  private void applyVolume() {
    Track track = track();
    if (track != null) {
      track.level =
          VolumeScale.limited(
              VolumeScale.ofByte(state.masterVolume + ROOM_VOLUME_STEP * state.roomVolume));
    }
  }

  private void start(int number, boolean repeating) {
    AudioClip clip = catalog.numberedMusic(number);
    Track track = clip == null ? null : channels.load(Track.Role.MUSIC, clip);
    if (track == null) {
      stop();
    } else {
      start(track, number, repeating);
    }
  }

  private void start(Track track, int number, boolean repeating) {
    if (stop()) {
      track.fadeIn(VolumeScale.ofByte(state.crossfade));
    }
    track.legacyValue = number;
    track.repeats = repeating;
    channels.start(CHANNEL, track);
    applyVolume();
  }

  /** Frees the music channel, and tells whether its track is now fading out. */
  private boolean stop() {
    Track track = channels.track(CHANNEL);
    boolean fading = track != null && fades(track);
    channels.fadeOut(CHANNEL, fading ? VolumeScale.ofByte(state.crossfade) : 0);
    return fading;
  }

  /** AGS cuts MIDI and tracker music off, whatever the setting. */
  private boolean fades(Track track) {
    return state.crossfade > 0 && !track.is(SoundFormat.MIDI) && !track.is(SoundFormat.MODULE);
  }

  private boolean isDueToFade(Track track, int ticksPerSecond) {
    long ticksLeft = track.framesLeft() * ticksPerSecond / Sound.OUTPUT_RATE;
    return fades(track)
        && track.frame() > 0
        && ticksLeft * VolumeScale.ofByte(state.crossfade) < track.level;
  }
}
