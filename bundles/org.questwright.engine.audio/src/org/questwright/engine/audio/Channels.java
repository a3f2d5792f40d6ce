package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.SoundFormat;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.AudioType;

/**
 * The channels and the tracks that are fading out. Channel 0 is for voices, the next ones are
 * reserved by audio types in the order of their numbers, and the other types share the rest.
 */
public final class Channels {
  public static final int VOICE = 0;

  private static final int MAX_FADING = 4;

  private final SoundLibrary library;
  private final List<Track> sounding = new ArrayList<>();
  private final ChannelTable state;

  Channels(SoundLibrary library, ChannelTable state) {
    this.state = state;
    this.library = library;
  }

  public int count() {
    return state.channels.size();
  }

  public AudioChannel get(int id) {
    return state.channels.get(id);
  }

  /** Returns what a channel is playing, ready to be asked for its position. */
  @Nullable
  public Track track(int id) {
    AudioChannel channel = state.channels.get(id);
    Track track = channel.track;
    if (track != null && !track.ensureOpen(library)) {
      channel.track = null;
    }
    return channel.track;
  }

  void samplePositions() {
    for (int id = 0; id < state.channels.size(); id++) {
      Track track = track(id);
      if (track != null) {
        track.samplePosition();
      }
    }
  }

  /** Returns all that can be heard, in a list that the next call reuses. */
  List<Track> sounding() {
    sounding.clear();
    for (int id = 0; id < state.channels.size(); id++) {
      Track track = track(id);
      if (track != null && !track.paused) {
        sounding.add(track);
      }
    }
    for (int i = state.fading.size() - 1; i >= 0; i--) {
      if (state.fading.get(i).ensureOpen(library)) {
        sounding.add(state.fading.get(i));
      } else {
        state.fading.remove(i);
      }
    }
    return sounding;
  }

  TypeSettings settings(@Nullable AudioType type) {
    for (int i = 0; i < state.types.size(); i++) {
      if (state.types.get(i).definition == type) {
        return state.types.get(i);
      }
    }
    return state.untyped;
  }

  @Nullable
  public TypeSettings settingsByNumber(int number) {
    for (TypeSettings settings : state.types) {
      AudioType type = settings.definition;
      if (type != null && type.getNumber() == number) {
        return settings;
      }
    }
    return null;
  }

  /** Makes a track of a clip, at the volume of its type or else its own. */
  public Track load(Track.Role role, AudioClip clip) {
    Track track = new Track(role, clip.getFile(), clip, library.openOrSilence(clip.getFile()));
    track.level = settings(clip.getType()).startLevel(clip.getVolume());
    return track;
  }

  /** Puts a track on a channel in place of what was there. As in AGS, a MIDI song ends another. */
  public void start(int id, Track track) {
    for (int other = 0; other < state.channels.size() && track.is(SoundFormat.MIDI); other++) {
      Track playing = track(other);
      if (playing != null && playing.is(SoundFormat.MIDI)) {
        cut(other);
      }
    }
    track.skipped = state.skipping;
    state.channels.get(id).track = track;
  }

  public void cut(int id) {
    state.channels.get(id).track = null;
  }

  /** Frees a channel, and lets its track fade out if its type asks for that. */
  public void stop(int id) {
    Track track = track(id);
    if (track != null) {
      fadeOut(id, VolumeScale.ofPercent(settings(track.type()).crossfade));
    }
  }

  /** Frees a channel. Its track gets quieter by a step each tick, or ends now if that is 0. */
  void fadeOut(int id, int step) {
    Track track = track(id);
    cut(id);
    if (track != null && step > 0 && !state.skipping && !track.paused) {
      track.fadeOut(step);
      if (state.fading.size() == MAX_FADING) {
        state.fading.remove(0);
      }
      state.fading.add(track);
    }
  }

  void remove(Track track) {
    state.fading.remove(track);
    for (int id = 0; id < state.channels.size(); id++) {
      if (state.channels.get(id).track == track) {
        cut(id);
      }
    }
  }

  void endFades() {
    state.fading.clear();
  }

  public boolean isSkipping() {
    return state.skipping;
  }

  /** After a skipped cutscene its music and loops play on, and its sound effects are not heard. */
  void setSkipping(boolean skipping) {
    state.skipping = skipping;
    if (skipping) {
      endFades();
      cut(VOICE);
      return;
    }
    for (AudioChannel channel : state.channels) {
      Track track = channel.track;
      if (track != null && track.skipped && isEffect(track)) {
        channel.track = null;
      }
    }
  }

  private boolean isEffect(Track track) {
    return track.role == Track.Role.CLIP
        && !track.repeats
        && !settings(track.type()).hasOneChannel();
  }
}
