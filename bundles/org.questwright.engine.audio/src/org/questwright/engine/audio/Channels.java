package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.SoundFormat;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.AudioType;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * The channels and the tracks that are fading out. Channel 0 is for voices, the next ones are
 * reserved by audio types in the order of their numbers, and the other types share the rest.
 */
@SavedType(value = "Channels", inPlace = true)
public final class Channels {
  public static final int VOICE = 0;

  private static final int MAX_RESERVED_BY_A_TYPE = 64;
  private static final int MAX_FADING = 4;

  @Saved("channels")
  final List<AudioChannel> channels = new ArrayList<>();

  @Saved("fading")
  final List<Track> fading = new ArrayList<>();

  @Saved("types")
  final List<TypeSettings> types = new ArrayList<>();

  @Saved("untyped")
  final TypeSettings untyped;

  private final transient SoundLibrary library;
  private final transient List<Track> sounding = new ArrayList<>();

  @Saved("skipping")
  boolean skipping;

  Channels(Game game, SoundLibrary library) {
    this.library = library;
    List<AudioType> sorted = new ArrayList<>(game.getAudioTypes());
    sorted.sort(Comparator.comparingInt(AudioType::getNumber));
    int firstShared = 1 + sorted.stream().mapToInt(Channels::reservedBy).sum();
    int count = Math.max(usualCount(game), firstShared + 1);
    int next = 1;
    for (AudioType type : sorted) {
      int reserved = reservedBy(type);
      types.add(
          reserved == 0
              ? new TypeSettings(type, firstShared, count)
              : new TypeSettings(type, next, next + reserved));
      next += reserved;
    }
    untyped = new TypeSettings(null, firstShared, count);
    for (int id = 0; id < count; id++) {
      channels.add(new AudioChannel(id));
    }
  }

  private static int usualCount(Game game) {
    Compatibility compatibility = new Compatibility(game);
    return compatibility.has(Quirk.THIRTY_TWO_CHANNELS)
        ? 32
        : compatibility.has(Quirk.SIXTEEN_CHANNELS) ? 16 : 8;
  }

  private static int reservedBy(AudioType type) {
    return Math.max(0, Math.min(MAX_RESERVED_BY_A_TYPE, type.getMaxChannels()));
  }

  public int count() {
    return channels.size();
  }

  public AudioChannel get(int id) {
    return channels.get(id);
  }

  /** Returns what a channel is playing, ready to be asked for its position. */
  @Nullable
  public Track track(int id) {
    AudioChannel channel = channels.get(id);
    Track track = channel.track;
    if (track != null && !track.ensureOpen(library)) {
      channel.track = null;
    }
    return channel.track;
  }

  void samplePositions() {
    for (int id = 0; id < channels.size(); id++) {
      Track track = track(id);
      if (track != null) {
        track.samplePosition();
      }
    }
  }

  /** Returns all that can be heard, in a list that the next call reuses. */
  List<Track> sounding() {
    sounding.clear();
    for (int id = 0; id < channels.size(); id++) {
      Track track = track(id);
      if (track != null && !track.paused) {
        sounding.add(track);
      }
    }
    for (int i = fading.size() - 1; i >= 0; i--) {
      if (fading.get(i).ensureOpen(library)) {
        sounding.add(fading.get(i));
      } else {
        fading.remove(i);
      }
    }
    return sounding;
  }

  TypeSettings settings(@Nullable AudioType type) {
    for (int i = 0; i < types.size(); i++) {
      if (types.get(i).definition == type) {
        return types.get(i);
      }
    }
    return untyped;
  }

  @Nullable
  public TypeSettings settingsByNumber(int number) {
    for (TypeSettings settings : types) {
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
    for (int other = 0; other < channels.size() && track.is(SoundFormat.MIDI); other++) {
      Track playing = track(other);
      if (playing != null && playing.is(SoundFormat.MIDI)) {
        cut(other);
      }
    }
    track.skipped = skipping;
    channels.get(id).track = track;
  }

  public void cut(int id) {
    channels.get(id).track = null;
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
    if (track != null && step > 0 && !skipping && !track.paused) {
      track.fadeOut(step);
      if (fading.size() == MAX_FADING) {
        fading.remove(0);
      }
      fading.add(track);
    }
  }

  void remove(Track track) {
    fading.remove(track);
    for (int id = 0; id < channels.size(); id++) {
      if (channels.get(id).track == track) {
        cut(id);
      }
    }
  }

  void endFades() {
    fading.clear();
  }

  public boolean isSkipping() {
    return skipping;
  }

  /** After a skipped cutscene its music and loops play on, and its sound effects are not heard. */
  void setSkipping(boolean skipping) {
    this.skipping = skipping;
    if (skipping) {
      endFades();
      cut(VOICE);
      return;
    }
    for (AudioChannel channel : channels) {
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
