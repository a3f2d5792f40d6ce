package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.AudioClip;

/** Finds channels for clips by type and priority, and keeps those that wait for one. */
final class ClipPlayer {
  static final int MAX_QUEUED = 10;

  private static final int NO_CHANNEL = -1;

  private final transient Channels channels;
  private final List<Track> queue = new ArrayList<>();
  private final transient SoundLibrary library;

  ClipPlayer(Channels channels, SoundLibrary library) {
    this.channels = channels;
    this.library = library;
  }

  /** Plays a clip now, if need be in place of one of no higher priority. */
  @Nullable
  AudioChannel play(AudioClip clip, int priority, boolean repeats) {
    queue.removeIf(waiting -> waiting.type() == clip.getType());
    Track track = load(clip, priority, repeats);
    return track == null ? null : start(track, priority);
  }

  @Nullable
  AudioChannel play(AudioClip clip) {
    return play(clip, clip.getPriority(), clip.isRepeat());
  }

  /** Plays a clip on one channel, whatever is there. */
  @Nullable
  AudioChannel playOn(int id, AudioClip clip, int priority, boolean repeats) {
    Track track = load(clip, priority, repeats);
    return track == null ? null : startOn(id, track);
  }

  /** Plays a clip, if need be in place of one of lower priority, or else lets it wait. */
  @Nullable
  AudioChannel playOrQueue(AudioClip clip, int priority, boolean repeats) {
    Track track = load(clip, priority, repeats);
    if (track == null) {
      return null;
    }
    AudioChannel channel = start(track, priority - 1L);
    if (channel == null && queue.size() < MAX_QUEUED) {
      queue.add(track);
    }
    return channel;
  }

  void startQueued() {
    for (int i = 0; i < queue.size(); i++) {
      Track track = queue.get(i);
      if (!track.ensureOpen(library) || start(track, track.priority - 1L) != null) {
        queue.remove(i--);
      }
    }
  }

  /** Stops the tracks that pass a test. */
  void stop(Predicate<Track> test) {
    for (int id = 0; id < channels.count(); id++) {
      Track track = channels.track(id);
      if (track != null && test.test(track)) {
        channels.stop(id);
      }
    }
  }

  /** Stops the tracks that pass a test, and drops those that wait. */
  void cancel(Predicate<Track> test) {
    stop(test);
    queue.removeIf(test);
  }

  void setPlayingVolume(TypeSettings settings, int percent) {
    for (int id = 0; id < channels.count(); id++) {
      Track track = channels.track(id);
      if (track != null && track.type() == settings.definition) {
        track.level = Level.ofPercent(percent);
      }
    }
  }

  void setFutureVolume(TypeSettings settings, int percent) {
    settings.volume = percent;
    for (Track track : queue) {
      if (track.type() == settings.definition) {
        track.level = Level.ofPercent(percent);
      }
    }
  }

  private @Nullable Track load(AudioClip clip, int priority, boolean repeats) {
    Track track = channels.load(Track.Role.CLIP, clip);
    if (track != null) {
      track.priority = priority;
      track.repeats = repeats;
    }
    return track;
  }

  private @Nullable AudioChannel start(Track track, long highestToReplace) {
    int id = findChannel(channels.settings(track.type()), highestToReplace);
    return id == NO_CHANNEL ? null : startOn(id, track);
  }

  private AudioChannel startOn(int id, Track track) {
    TypeSettings settings = channels.settings(track.type());
    channels.stop(id);
    if (settings.crossfade > 0) {
      track.fadeIn(Level.ofPercent(settings.crossfade));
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
