package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.model.game.AudioClip;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** The music of the obsolete functions: one numbered tune at a time, with volumes of its own. */
@SavedType(value = "Jukebox", inPlace = true)
public final class LegacyMusicPlayer {
  static final int CHANNEL = 2;
  public static final int NONE = -1;

  /** The number of a tune that was played by its file name. */
  static final int FILE_NUMBER = 1000;

  private static final int ROOM_VOLUME_STEP = 30;

  /** A tune that waits its turn. */
  @SavedType("Jukebox$Request")
  static final class Request {
    @Saved("number")
    final int number;

    @Saved("repeats")
    final boolean repeats;

    @Restores
    Request(int number, boolean repeats) {
      this.number = number;
      this.repeats = repeats;
    }
  }

  private final transient Channels channels;
  private final transient ClipCatalog catalog;

  @Saved("queue")
  final List<Request> queue = new ArrayList<>();

  /** Whether tunes started from now on repeat. */
  @Saved("repeats")
  public boolean repeats = true;

  /** How far a fade moves each tick, out of 255. */
  @Saved("crossfade")
  int crossfade;

  @Saved("masterVolume")
  int masterVolume = 160;

  @Saved("roomVolume")
  int roomVolume;

  LegacyMusicPlayer(Channels channels, ClipCatalog catalog, int crossfade) {
    this.channels = channels;
    this.catalog = catalog;
    this.crossfade = crossfade;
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
    queue.clear();
    if (number < 0) {
      stop();
    } else if (number != current()) {
      start(number, repeats);
    }
  }

  public void playFile(String path, Sound sound) {
    start(new Track(Track.Role.MUSIC, path, null, sound), FILE_NUMBER, repeats);
  }

  public void enqueue(int number) {
    if (queue.isEmpty() && track() == null) {
      start(number, repeats);

    } else if (queue.size() < ClipPlayer.MAX_QUEUED) {
      queue.add(new Request(number, repeats));
    }
  }

  /** Tells whether the last tune in the queue repeats, so that no other could follow it. */
  public boolean endsWithRepeat() {
    return !queue.isEmpty() && queue.get(queue.size() - 1).repeats;
  }

  public int queued() {
    return queue.size();
  }

  /** Starts the next tune if the last has ended, or is within a crossfade of its end. */
  void startQueued(int ticksPerSecond) {
    if (queue.isEmpty() || channels.isSkipping()) {
      return;
    }
    Track track = track();
    if (track == null || isDueToFade(track, ticksPerSecond)) {
      Request next = queue.remove(0);
      start(next.number, next.repeats);
    }
  }

  public void setMasterVolume(int volume) {
    masterVolume = volume;
    applyVolume();
  }

  public void setRoomVolume(int steps) {
    roomVolume = steps;
    applyVolume();
  }

  private void applyVolume() {
    Track track = track();
    if (track != null) {
      track.level =
          VolumeScale.limited(VolumeScale.ofByte(masterVolume + ROOM_VOLUME_STEP * roomVolume));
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
      track.fadeIn(VolumeScale.ofByte(crossfade));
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
    channels.fadeOut(CHANNEL, fading ? VolumeScale.ofByte(crossfade) : 0);
    return fading;
  }

  /** AGS cuts MIDI and tracker music off, whatever the setting. */
  private boolean fades(Track track) {
    return crossfade > 0 && !track.is(SoundFormat.MIDI) && !track.is(SoundFormat.MODULE);
  }

  private boolean isDueToFade(Track track, int ticksPerSecond) {
    long ticksLeft = track.framesLeft() * ticksPerSecond / Sound.OUTPUT_RATE;
    return fades(track)
        && track.frame() > 0
        && ticksLeft * VolumeScale.ofByte(crossfade) < track.level;
  }
}
