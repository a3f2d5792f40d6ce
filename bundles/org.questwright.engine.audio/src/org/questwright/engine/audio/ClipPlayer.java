package org.questwright.engine.audio;

import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioClip;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.values.Require;

/** Finds channels for clips by type and priority, and keeps those that wait for one. */
public final class ClipPlayer {
  static final int MAX_QUEUED = 10;

  private static final int NO_CHANNEL = -1;

  private final Channels channels;

  private final SoundLibrary library;
  private final AudioState.ClipQueue state;

  ClipPlayer(Channels channels, SoundLibrary library, AudioState.ClipQueue state) {
    this.state = state;
    this.channels = channels;
    this.library = library;
  }

  /** Plays a clip now, if need be in place of one of no higher priority. */
  @Nullable
  public AudioChannel play(AudioClip clip, int priority, boolean repeats) {
    return play(load(clip, priority, repeats));
  }

  @Nullable
  public AudioChannel play(Track track) {
    dropQueued(track);
    return start(track, track.priority);
  }

  @Nullable
  public AudioChannel play(AudioClip clip) {
    return play(clip, clip.getPriority(), clip.isRepeat());
  }

  /** Plays a track on one channel, whatever is there. */
  public AudioChannel playOn(int id, Track track) {
    dropQueued(track);
    return startOn(id, track);
  }

  /**
   * Plays a track as the audio type of a number.
   *
   * @param id a channel, or {@link OptionalArgument#NO_VALUE} for any that the type may use
   */
  @Nullable
  public AudioChannel playAs(int type, int id, Track track, int ownVolume) {
    TypeSettings settings = channels.settingsByNumber(type);
    if (settings == null) {
      throw new ScriptError("there is no audio type " + type);
    }
    track.playedAs = settings.definition;
    track.level = settings.startLevel(ownVolume);
    return id == OptionalArgument.NO_VALUE
        ? play(track)
        : playOn(Require.range("the channel", id, 1, channels.count() - 1), track);
  }

  /** Plays a clip, if need be in place of one of lower priority, or else lets it wait. */
  @Nullable
  public AudioChannel playOrQueue(AudioClip clip, int priority, boolean repeats) {
    Track track = load(clip, priority, repeats);
    AudioChannel channel = start(track, priority - 1L);
    if (channel == null && state.queue.size() < MAX_QUEUED) {
      state.queue.add(track);
    }
    return channel;
  }

  void startQueued() {
    for (int i = 0; i < state.queue.size(); i++) {
      Track track = state.queue.get(i);
      if (!track.ensureOpen(library) || start(track, track.priority - 1L) != null) {
        state.queue.remove(i--);
      }
    }
  }

  /** Stops the tracks that pass a test. */
  public void stop(Predicate<Track> test) {
    for (int id = 0; id < channels.count(); id++) {
      Track track = channels.track(id);
      if (track != null && test.test(track)) {
        channels.stop(id);
      }
    }
  }

  /** Stops the tracks that pass a test, and drops those that wait. */
  public void cancel(Predicate<Track> test) {
    stop(test);
    state.queue.removeIf(test);
  }

  public void setPlayingVolume(TypeSettings settings, int percent) {
    for (int id = 0; id < channels.count(); id++) {
      Track track = channels.track(id);
      if (track != null && track.type() == settings.definition) {
        track.level = VolumeScale.ofPercent(percent);
      }
    }
  }

  public void setFutureVolume(TypeSettings settings, int percent) {
    settings.volume = percent;
    for (Track track : state.queue) {
      if (track.type() == settings.definition) {
        track.level = VolumeScale.ofPercent(percent);
      }
    }
  }

  public Track load(AudioClip clip, int priority, boolean repeats) {
    Track track = channels.load(Track.Role.CLIP, clip);
    track.priority = priority;
    track.repeats = repeats;
    return track;
  }

  /** What plays at once cancels what was waiting to play as the same type. */
  private void dropQueued(Track track) {
    state.queue.removeIf(waiting -> waiting.type() == track.type());
  }

  private @Nullable AudioChannel start(Track track, long highestToReplace) {
    int id = findChannel(channels.settings(track.type()), highestToReplace);
    return id == NO_CHANNEL ? null : startOn(id, track);
  }

  private AudioChannel startOn(int id, Track track) {
    TypeSettings settings = channels.settings(track.type());
    channels.stop(id);
    if (settings.crossfade > 0) {
      track.fadeIn(VolumeScale.ofPercent(settings.crossfade));
    }
    channels.start(id, track);
    return channels.get(id);
  }

  /** Returns a free channel, or else the one with the least important track of the same type. */
  private int findChannel(TypeSettings settings, long highestToReplace) {
    int found = NO_CHANNEL;
    long bar = highestToReplace + 1;
    for (int id = settings.firstChannel; id < settings.endChannel; id++) {
      Track playing = channels.track(id);
      if (playing == null) {
        return id;
      }
      if (playing.priority < bar && playing.type() == settings.definition) {
        bar = playing.priority;
        found = id;
      }
    }
    return found;
  }
}
