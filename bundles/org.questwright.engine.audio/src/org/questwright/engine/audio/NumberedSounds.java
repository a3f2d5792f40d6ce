package org.questwright.engine.audio;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioClip;

/** The sound effects and ambient sounds of the obsolete functions. */
public final class NumberedSounds {
  public static final int FIRST_EFFECT_CHANNEL = 3;
  public static final int NO_CHANNEL = -1;

  /** The numbers of the audio types that an old game's clips are given. */
  public static final int AMBIENT_TYPE = 1;

  static final int MUSIC_TYPE = 2;
  public static final int EFFECT_TYPE = 3;

  private static final int EFFECT_PRIORITY = 10;
  private static final int AMBIENT_PRIORITY = 15;

  private final Channels channels;
  private final ClipCatalog catalog;
  private final AudioState.LegacySounds state;

  NumberedSounds(Channels channels, ClipCatalog catalog, AudioState.LegacySounds state) {
    this.state = state;
    this.channels = channels;
    this.catalog = catalog;
  }

  /** Plays a sound on a free channel or in place of another, and returns which channel. */
  public int play(int number) {
    int found = NO_CHANNEL;
    int bar = EFFECT_PRIORITY + 1;
    for (int id = FIRST_EFFECT_CHANNEL; id < channels.count(); id++) {
      Track playing = channels.track(id);
      if (playing == null) {
        return playOn(id, number);
      }
      if (playing.priority < bar) {
        bar = playing.priority;
        found = id;
      }
    }
    return found == NO_CHANNEL ? NO_CHANNEL : playOn(found, number);
  }

  public int playOn(int id, int number) {
    channels.cut(id);
    Track track = channels.isSkipping() ? null : load(Track.Role.CLIP, number);
    if (track == null) {
      return NO_CHANNEL;
    }
    track.priority = EFFECT_PRIORITY;
    track.level = VolumeScale.ofByte(state.volume);
    channels.start(id, track);
    return id;
  }

  /** Starts a looping sound, or just moves it and sets its volume if it is already playing. */
  public void playAmbient(int id, int number, int ambientVolume, int x, int y) {
    Track track = ambient(id);
    if (track == null || track.clip != catalog.numberedSound(number)) {
      channels.cut(id);
      track = load(Track.Role.AMBIENT, number);
      if (track == null) {
        return;
      }
      track.repeats = true;
      track.priority = AMBIENT_PRIORITY;
      channels.start(id, track);
    }
    track.sourceX = x == 0 && y == 0 ? 0 : Math.max(1, x);
    track.sourceY = y;
    setVolume(track, ambientVolume);
  }

  public void stopAmbient(int id) {
    if (ambient(id) != null) {
      channels.cut(id);
    }
  }

  /** Sets the volume of one track, from 0 to 255. */
  public void setVolume(Track track, int value) {
    if (track.role == Track.Role.AMBIENT) {
      track.legacyValue = value;
      track.level = VolumeScale.ofByte(value) * state.volume / 255;
    } else {
      track.level = VolumeScale.ofByte(value);
    }
  }

  /** Sets the volume of later effects, which also scales the ambient sounds. */
  public void setVolume(int value) {
    state.volume = value;
    for (int id = 0; id < channels.count(); id++) {
      Track track = ambient(id);
      if (track != null) {
        setVolume(track, track.legacyValue);
      }
    }
  }

  private @Nullable Track ambient(int id) {
    Track track = channels.track(id);
    return track != null && track.role == Track.Role.AMBIENT ? track : null;
  }

  private @Nullable Track load(Track.Role role, int number) {
    AudioClip clip = catalog.numberedSound(number);
    return clip == null ? null : channels.load(role, clip);
  }
}
